import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { afterAll, expect, test } from 'vitest'
import { WebSocket } from '../../../e2e/harness/libraries.js'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../e2e/harness/open-page.ts'
import { adoptedProject } from './react-scripts-project.ts'
import {
  ADDRESS_ROUTE,
  CHECK_IS_OFF,
  probeGuards,
  GUARDED,
  UNCHECKED,
} from '../../../e2e/harness/server-guards.ts'

const backend = http.createServer(({ method, url }, response) =>
  response.end(`backend ${method} ${url}`),
)
await once(backend.listen(0, '127.0.0.1'), 'listening')

afterAll(async () => {
  backend.close().closeAllConnections()
  await closePages()
  await removeProjects()
})

// It takes WebSockets as http-proxy-middleware does: from the server of its first request.
const SETUP_PROXY = `let isListening = false
module.exports = (app) => ${ADDRESS_ROUTE}.get('/mock', (request, response) => {
  if (!isListening) request.socket.server.on('upgrade', (_, socket) => socket.end('HTTP/1.1 418 Mine\\r\\n\\r\\n'))
  isListening = true
  response.json({ name: process.env.REACT_APP_NAME })
})`

const FILES = {
  '.env': 'PORT=0\nREACT_APP_NAME=served\nBROWSER=open.js\nWDS_SOCKET_PATH=/socket',
  'open.js': 'require("fs").writeFileSync("opened", process.argv.at(-1))',
  'src/index.js': `import { createRoot } from 'react-dom/client'
import App from './App'
createRoot(document.getElementById('root')).render(<App />)`,
  'src/App.js': 'export default function App() { return <h1>First {process.env.PUBLIC_URL}</h1> }',
}

test.each(ENGINES)('serve follows homepage, proxy and the variables on %s', async (engine) => {
  const proxy = `http://127.0.0.1:${(backend.address() as AddressInfo).port}`
  const project = adoptedProject({
    engine,
    files: { ...FILES, 'src/setupProxy.js': `module.exports = (app) => ${ADDRESS_ROUTE}` },
    manifest: { homepage: 'https://example.test/shop', proxy },
  })
  const { url, stop } = await project.serve([])
  expect(url).toMatch(/\/shop\/$/)
  const { page, problems } = await openPage(`${url}deep/route`)
  expect(await page.locator('h1').textContent()).toBe('First /shop')
  expect(await page.title()).toBe('served 50%off%')

  const get = async (path: string, init?: RequestInit) =>
    (await fetch(new URL(path, url), init)).text()
  expect(await get('/api/items')).toBe('backend GET /api/items')
  expect(await get('/api', { method: 'POST', headers: { accept: 'text/html' } })).toBe(
    'backend POST /api',
  )
  expect(await probeGuards(url)).toEqual(GUARDED)
  expect(await get('page.css')).toBe('')
  expect(await get('static/js/bundle.js')).toContain('First')
  expect(await get('service-worker.js')).toContain('skipWaiting')
  await expect.poll(() => project.exists('opened') && project.read('opened')).toBe(url)

  await page.evaluate('window.isSamePage = true')
  project.editFile('src/App.js', 'First', 'Second')
  await page.getByText('Second').waitFor()
  expect(await page.evaluate('window.isSamePage')).toBe(true)
  expect(problems).toEqual([])
  await page.close()
  await stop()
})

test('setupProxy.js gets requests and WebSockets, and FAST_REFRESH=false reloads the page', async () => {
  const project = adoptedProject({
    engine: 'rspack',
    files: { ...FILES, 'src/setupProxy.js': SETUP_PROXY },
  })
  const env = { FAST_REFRESH: 'false', WDS_SOCKET_PATH: '', DANGEROUSLY_DISABLE_HOST_CHECK: 'true' }
  const { url, output } = await project.serve([], env)
  expect(await probeGuards(url)).toEqual(UNCHECKED)
  expect(output()).toContain(CHECK_IS_OFF)
  expect(await (await fetch(`${url}mock`)).json()).toEqual({ name: 'served' })
  const [error] = await once(new WebSocket(`${url}live`), 'error')
  expect(error.message).toContain('418')

  const { page } = await openPage(url)
  await page.getByText('First').waitFor()
  await page.evaluate('window.isSamePage = true')
  project.editFile('src/App.js', 'First', 'Second')
  await page.getByText('Second').waitFor()
  expect(await page.evaluate('window.isSamePage')).toBeUndefined()
})

test.each([
  [{ PORT: 'abc' }, {}, 'PORT must be a number'],
  [{}, { proxy: 'localhost:4000' }, '"proxy" in package.json must be a URL'],
  [
    { HTTPS: 'true', SSL_CRT_FILE: 'a.crt', SSL_KEY_FILE: 'a.key' },
    {},
    'a.key, which does not exist',
  ],
])('a bad setting is named: %j %j', async (env, manifest, message) => {
  const { exitCode, all } = await adoptedProject({ files: FILES, manifest }).run(['serve'], env)
  expect(all).toContain(message)
  expect(exitCode).toBe(1)
})
