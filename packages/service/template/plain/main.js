import './assets/starter.css'
import logo from './assets/logo.svg'
import { attachCounter } from './counter'

const name = '<%- rootOptions.projectName.replace(/[\\'<\p{C}\u2028\u2029]/gu, (c) => '\\u{' + c.codePointAt(0).toString(16) + '}') %>'
const app = document.querySelector('#app')<%- ts ? '!' : '' %>

app.innerHTML = `
  <main class="page">
    <img class="logo" src="${logo}" alt="" width="80" height="80" />
    <h1></h1>
    <p class="lead">Your app is running.<br />Edit a file, and this page follows.</p>
    <button class="counter" type="button"></button>
    <ul class="steps">
      <li>
        <h2>Make it yours</h2>
        <p>Replace this page with the first one of your own.</p>
        <code>src/main.<%= ts ? 'ts' : 'js' %></code>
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
  </main>
`

app.querySelector('h1')<%- ts ? '!' : '' %>.textContent = name
attachCounter(app.querySelector('button')<%- ts ? '!' : '' %>)
