import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'

/** An app whose label is replaced in place, and whose button counts clicks. */
export const APP = {
  'src/label.js': `export const label = 'first'\n`,
  'src/style.css': 'h1 { color: rgb(1, 2, 3) }\n',
  'src/index.js': `
import './style.css'
import { label } from './label.js'
document.body.insertAdjacentHTML('beforeend', '<h1></h1><button>0</button>')
const [title, button] = document.querySelectorAll('h1, button')
title.textContent = label
button.onclick = () => button.textContent++
import.meta.webpackHot?.accept('./label.js', () => (title.textContent = label))
`,
}

/** Sends the path and headers exactly as given, which `fetch` would not. */
export async function send(url, path, headers = {}, method = 'GET') {
  const { protocol, port } = new URL(url)
  const client = protocol === 'https:' ? https : http
  const options = { host: '127.0.0.1', port, path, headers, method, agent: false }
  const request = client.request({ ...options, rejectUnauthorized: false }).end()
  const [response] = await once(request, 'response')
  const body = (await response.setEncoding('utf8').toArray()).join('')
  return { status: response.statusCode, headers: response.headers, body }
}

/** The first message of a WebSocket, or the status with which the upgrade was refused. */
export function upgrade(url, path, headers = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${new URL(url).port}${path}`, { headers })
  return new Promise((resolve, reject) => {
    socket.on('message', (data) => resolve(String(data)))
    socket.on('unexpected-response', (_, response) => resolve(response.statusCode))
    socket.on('error', reject)
  }).finally(() => socket.terminate())
}

/** Starts a mock on loopback for the length of the test, and returns its port. */
export async function listen(server, port = 0) {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return server.address().port
}

/** The text of an element, or `undefined` while the page is reloading. */
export const textOf = (page, selector) =>
  page.textContent(selector, { timeout: 1000 }).catch(() => undefined)

/** The text of the error overlay, or an empty string when there is none. */
export async function overlayText(page) {
  const overlay = page.frameLocator('iframe[id$="dev-server-client-overlay"]').locator('body')
  return overlay.innerText({ timeout: 300 }).catch(() => '')
}
