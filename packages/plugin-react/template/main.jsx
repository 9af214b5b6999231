<% if (starter) { -%>
import './assets/starter.css'
<% } -%>
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import App from './App'

const container = document.getElementById('app')<%- ts ? '!' : '' %>

createRoot(container).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
