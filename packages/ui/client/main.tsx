import { createRoot } from 'react-dom/client'
import { connect } from './server/connection.ts'
import { App } from './shell/app.tsx'
import './styles/base.css'
import './styles/controls.css'
import './styles/shell.css'
import './styles/terminal.css'
import './styles/views.css'

connect()
createRoot(document.getElementById('app') as HTMLElement).render(<App />)
