<% if (starter) { -%>
import WelcomePage from './components/WelcomePage'

<% } -%>
export default function App() {
  return (
    <main>
      <%- starter ? '<WelcomePage />' : '<h1>Hello, world</h1>' %>
    </main>
  )
}
