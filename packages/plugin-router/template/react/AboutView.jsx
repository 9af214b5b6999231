export default function AboutView() {
<% if (starter) { -%>
  return (
    <section className="page">
      <h1>About</h1>
      <p className="lead">
        This page was loaded when you opened it. Add more routes in <code>src/router</code>.
      </p>
    </section>
  )
<% } else { -%>
  return <h1>About</h1>
<% } -%>
}
