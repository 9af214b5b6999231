import type { MultiCompiler } from 'webpack'
import { reportCrashes } from '../../engines/report-crashes.ts'
import { createCachedCompiler } from '../../cache/create-cached-compiler.ts'
import type { Backend, Gateway } from '../network/open-gateway.ts'
import { refuseUpgrade } from '../network/send-text.ts'
import { serverUrls } from '../network/server-urls.ts'
import { createProxy, pathOf, type DevProxy } from '../proxy/create-proxy.ts'
import { controlOverlay } from './control-overlay.ts'
import { dropOldUpdates } from './drop-old-updates.ts'
import { HMR_PATH } from './engine-server-options.ts'
import { broadcast, createEngineServer, type EngineServer } from './engine-server.ts'
import type { SessionPlan } from './plan-session.ts'
import { reportCompilations } from './report-compilations.ts'

export interface Session {
  url: string
  reloadPages: () => void
  stop: () => Promise<void>
}

function toBackend({ server }: EngineServer, proxy: DevProxy): Backend {
  return {
    request: (request, response) => void server.emit('request', request, response),
    upgrade(request, socket, head) {
      const isHmr = pathOf(request) === HMR_PATH
      if (!isHmr && proxy.upgrade(request, socket, head)) return
      // One listener is the hot-reload socket's. Any other was added by a plugin.
      if (isHmr || server.listenerCount('upgrade') > 1)
        server.emit('upgrade', request, socket, head)
      else refuseUpgrade(socket, 404, 'No WebSocket is served here.')
    },
  }
}

/** Compiles, watches and serves one plan. When it fails, nothing is left running. */
export async function startSession(plan: SessionPlan, gateway: Gateway): Promise<Session> {
  const { api, tasks, settings, bases } = plan
  const { host, tls } = settings.address
  const { port } = gateway
  const urls = serverUrls({ host, port, secure: tls !== undefined }, bases[0])
  const proxy = createProxy(settings.routes, api.logger)
  let compiler: MultiCompiler | undefined
  let server: EngineServer | undefined

  async function stop(): Promise<void> {
    try {
      await server?.stop()
      await new Promise((resolve) => (compiler ? compiler.close(resolve) : resolve(undefined)))
    } finally {
      await api.callHook('closeDevServer', {})
    }
  }

  try {
    await api.callHook('beforeDevServer', { tasks })
    compiler = createCachedCompiler(
      api,
      tasks.map(({ config }) => ({
        ...config,
        infrastructureLogging: { level: 'warn', ...config.infrastructureLogging },
      })),
    )
    await api.callHook('beforeCompile', { compiler })
    const started = createEngineServer(plan, { gateway, proxy, compiler })
    server = started
    const overlay = controlOverlay(started)
    reportCompilations(api, compiler, { urls, overlay })
    compiler.compilers.forEach(dropOldUpdates)
    reportCrashes(compiler, api.bundler.name, api.logger)
    await started.start()
    gateway.route(toBackend(started, proxy), settings.allowedHosts)
    const { showErrors } = overlay
    await api.callHook('afterDevServer', { host, port, url: urls.local, showErrors })
    return { url: urls.local, reloadPages: () => broadcast(started, 'static-changed'), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
