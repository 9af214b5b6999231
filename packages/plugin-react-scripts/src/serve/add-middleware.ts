import fs from 'node:fs'
import type { IncomingMessage, Server } from 'node:http'
import type { Duplex } from 'node:stream'
import {
  defaultExport,
  idleWorker,
  loadFailure,
  pathOf,
  requireFile,
  type Callback,
} from '@tool/compat'
import type { DevServerApp, PluginAPI } from '@tool/service'
import { appAddress } from '../settings/client-variables.ts'

interface EngineServer {
  server: Server
  options: { webSocketServer: { options: { path: string } } }
}

type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void

const SETUP_FILE = 'src/setupProxy.js'

async function runSetupFile(file: string, app: DevServerApp, files: Set<string>): Promise<void> {
  try {
    const setup = defaultExport(requireFile(file, files))
    if (typeof setup !== 'function') throw new Error('It does not export a function.')
    await (setup as Callback)(app)
  } catch (cause) {
    throw loadFailure(
      file,
      cause,
      'It runs in Node as it is, and looks like this: module.exports = (app) => {}',
    )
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
      await runSetupFile(file, app, api.context.configFiles)
    }
    if (!fs.existsSync(api.resolve('public/service-worker.js')))
      app.use(idleWorker(appAddress(api)))
  })
}
