import { once } from 'node:events'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { waitForApp } from './app-page.js'

const HOST = '127.0.0.1'

async function freePort() {
  const server = net.createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, HOST, () => resolve(Boolean(socket.destroy())))
    socket.on('error', () => resolve(false))
  })

/** Starts a dev server, opens its page as soon as it listens, and calls `use` once that has rendered. */
export async function withServer(browser, project, size, use) {
  const port = await freePort()
  const page = await browser.newPage()
  const { args, env } = project.serve(String(port))
  const startedAt = performance.now()
  // react-scripts stops when its input closes, and runs in a child process of its own.
  const server = project.start(args, { env, stdin: 'pipe', detached: true, reject: false })
  const isRunning = () => server.exitCode === null && server.signalCode === null
  const stop = () => isRunning() && process.kill(-server.pid, 'SIGTERM')
  process.once('exit', stop)
  try {
    while (!(await isListening(port))) {
      if (!isRunning()) throw new Error((await server).all)
      await sleep(10)
    }
    await page.goto(`http://${HOST}:${port}/`, { waitUntil: 'commit', timeout: 0 })
    await waitForApp(page, size)
    return await use({ page, server, seconds: (performance.now() - startedAt) / 1000 })
  } finally {
    await page.close()
    process.off('exit', stop)
    stop()
    await server
  }
}
