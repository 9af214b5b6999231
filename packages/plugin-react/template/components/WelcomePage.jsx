import logo from '../assets/logo.svg'
import ClickCounter from './ClickCounter'

const name = '<%- rootOptions.projectName.replace(/[\\'<\p{C}\u2028\u2029]/gu, (c) => '\\u{' + c.codePointAt(0).toString(16) + '}') %>'

export default function WelcomePage() {
  return (
    <section className="page">
      <img className="logo" src={logo} alt="" width="80" height="80" />
      <h1>{name}</h1>
      <p className="lead">
        Your React app is running.
        <br />
        Click, then edit this text: the count stays.
      </p>
      <ClickCounter />
      <ul className="steps">
        <li>
          <h2>Make it yours</h2>
          <p>Edit or replace this page. It lives in src/components.</p>
          <code>WelcomePage.<%= ts ? 'tsx' : 'jsx' %></code>
        </li>
        <li>
          <h2>Add a feature</h2>
          <p>Plugins come and go without losing your edits.</p>
          <code>tool add &lt;plugin&gt;</code>
        </li>
        <li>
          <h2>Ship it</h2>
          <p>Get a minified site in dist, ready for any host.</p>
          <code><%= rootOptions.packageManager %> run build</code>
        </li>
      </ul>
    </section>
  )
}
