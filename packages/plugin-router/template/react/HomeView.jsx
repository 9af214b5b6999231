<% if (starter) { -%>
import WelcomePage from '../components/WelcomePage'

<% } -%>
export default function HomeView() {
  return <%- starter ? '<WelcomePage />' : '<h1>Home</h1>' %>
}
