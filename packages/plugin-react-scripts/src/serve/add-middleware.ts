import fs from 'node:fs'
import type { IncomingMessage, Server } from 'node:http'
import { createRequire } from 'node:module'
import type { Duplex } from 'node:stream'
import type { DevServerApp, PluginAPI } from '@tool/service'
import { messageOf, ToolError } from '@tool/shared-utils'
import { appAddress } from '../settings/client-variables.ts'

interface EngineServer {
  server: Server
  options: { webSocketServer: { options: { path: string } } }
}

type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void

const SETUP_FILE = 'src/setupProxy.js'

// It takes the place of a worker that a production build has left on this address.
const IDLE_WORKER = `addEventListener('install', () => skipWaiting())
addEventListener('activate', async () => {
  for (const page of await clients.matchAll({ type: 'window' })) page.navigate(page.url)
})
`

const pathOf = ({ url = '' }: IncomingMessage): string => url.replace(/\?.*/s, '')

async function runSetupFile(file: string, app: DevServerApp): Promise<void> {
  const require = createRequire(file)
  delete require.cache[require.resolve(file)]
  try {
    const exported = require(file) as { default?: unknown } | null
    const setup = exported?.default ?? exported
    if (typeof setup !== 'function') throw new Error('It does not export a function.')
    await (setup as (app: DevServerApp) => unknown)(app)
  } catch (cause) {
    throw new ToolError(`${SETUP_FILE} failed: ${messageOf(cause).split('\nRequire stack')[0]}`, {
      code: 'BAD_CONFIG',
      file,
      hint: 'It runs in Node as it is, and looks like this: module.exports = (app) => {}',
      cause,
    })
  }
}

/**
 * http-proxy-middleware listens for WebSockets on the server of its first request. That one stands
 * before the host check and outlives a restart, so such listeners are moved to the engine's.
 */
function adoptUpgradeListeners(api: PluginAPI, app: DevServerApp, engine: EngineServer): void {
  let outer: Server | undefined
  const move = (event: string, listener: UpgradeListener): void => {
    if (event !== 'upgrade') return
    queueMicrotask(() => outer?.off('upgrade', listener))
    engine.server.on('upgrade', (request, socket, head) => {
      if (pathOf(request) !== engine.options.webSocketServer.options.path)
        listener(request, socket, head)
    })
  }
  app.use((request, _, next) => {
    outer ??= (request.socket as { server?: Server }).server?.on('newListener', move)
    next()
  })
  api.onHook('closeDevServer', () => void outer?.off('newListener', move))
}

/** `setupProxy.js`, the idle service worker, and further addresses of the hot-reload socket. */
export function addMiddleware(api: PluginAPI, socketPaths: string[]): void {
  const file = api.resolve(SETUP_FILE)
  api.context.configFiles.add(file)
  api.configureDevServer(async (app, server) => {
    const engine = server as EngineServer
    if (socketPaths.length > 0) {
      engine.server.prependListener('upgrade', (request: IncomingMessage) => {
        if (socketPaths.includes(pathOf(request)))
          request.url = engine.options.webSocketServer.options.path
      })
    }
    if (fs.existsSync(file)) {
      adoptUpgradeListeners(api, app, engine)
      await runSetupFile(file, app)
    }
    app.use((request, response, next) => {
      const isWorker = pathOf(request) === `${appAddress(api)}service-worker.js`
      if (!isWorker || fs.existsSync(api.resolve('public/service-worker.js'))) return next()
      response.setHeader('content-type', 'text/javascript').end(IDLE_WORKER)
    })
  })
}
