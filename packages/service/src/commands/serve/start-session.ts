import path from 'node:path'
import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util'
import { reportError } from '@tool/shared-utils'
import colors from 'picocolors'
import type { Compiler, MultiCompiler } from 'webpack'
import { reportCrashes } from '../../core/problems/explain-crash.ts'
import type { RunningDevServer } from '../../core/types/dev-server.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { createCachedCompiler } from '../../engines/cache/create-cached-compiler.ts'
import { broadcast, createEngineServer, HMR_PATH, type EngineServer } from './engine-server.ts'
import { refuseUpgrade, type Backend, type Gateway } from './gateway.ts'
import type { SessionPlan } from './plan-session.ts'
import { createProxy, pathOf, type DevProxy } from './proxy.ts'
import { serverUrls, type ServerUrls } from './server-urls.ts'

interface Overlay {
  /** `undefined` while a compilation is under way. */
  setCompileErrors: (errors: string[] | undefined) => void
  showErrors: RunningDevServer['showErrors']
}

/** The messages that clear the page's error overlay. */
const CLEARING = ['ok', 'still-ok', 'warnings']

/** Makes the overlay show compile errors in their short form, and the errors of plugins. */
function controlOverlay(server: EngineServer): Overlay {
  const bySource = new Map<string, readonly string[]>()
  let compileErrors: string[] | undefined
  const send = server.sendMessage.bind(server)
  const sendErrors = (clients: unknown[], errors: string[]): void =>
    send(clients, 'errors', errors.map(stripVTControlCharacters))

  server.sendMessage = (clients, type, ...rest) => {
    if (type === 'errors' && compileErrors?.length) return sendErrors(clients, compileErrors)
    send(clients, type, ...rest)
    // Sent second, so that the hot update goes ahead.
    const others =
      CLEARING.includes(type) && !compileErrors?.length ? [...bySource.values()].flat() : []
    if (others.length > 0) sendErrors(clients, others)
  }

  return {
    setCompileErrors: (errors) => void (compileErrors = errors),
    showErrors(source, errors) {
      if (isDeepStrictEqual(bySource.get(source) ?? [], errors)) return
      bySource.set(source, [...errors])
      if (compileErrors?.length === 0) broadcast(server, 'still-ok')
    },
  }
}

const KEPT_UPDATES = 30

/**
 * The engines keep every hot update in memory for as long as the server runs. Only the last few
 * are of use: a page that is further behind finds its update missing, and reloads.
 */
function dropOldUpdates(compiler: Compiler): void {
  const updates: string[][] = []
  compiler.hooks.afterDone.tap('serve', ({ compilation }) => {
    const files = compilation
      .getAssets()
      .filter(({ info }) => info.hotModuleReplacement)
      .flatMap(({ name, info }) => [name, info.related?.sourceMap ?? []].flat())
      .map((name) => path.join(compiler.outputPath, name.replace(/\?.*/, '')))
    if (files.length > 0) updates.push(files)
    const old = updates.length > KEPT_UPDATES ? updates.shift() : undefined
    // An edit that is undone gives an earlier hash again, and so an earlier name.
    const kept = new Set(updates.flat())
    for (const file of old ?? []) {
      if (!kept.has(file)) compiler.outputFileSystem?.unlink?.(file, () => {})
    }
  })
}

function banner({ local, network }: ServerUrls): string {
  const others = network.map((url) => colors.cyan(url))
  return [
    '',
    `  Local:   ${colors.cyan(local)}`,
    ...(others.length > 0 ? others : [colors.dim('use --host to expose')]).map(
      (text) => `  Network: ${text}`,
    ),
    '',
  ].join('\n')
}

/** Prints the result of each compilation, and after the first one the server's addresses. */
function reportCompilations(
  api: PluginAPI,
  compiler: MultiCompiler,
  { urls, overlay }: { urls: ServerUrls; overlay: Overlay },
): void {
  const { logger } = api
  let startedAt: number | undefined = performance.now()
  let isFirst = true

  compiler.hooks.invalid.tap('serve', () => {
    startedAt ??= performance.now()
    overlay.setCompileErrors(undefined)
  })
  compiler.hooks.done.tap('serve', (stats) => {
    const time = Math.round(performance.now() - (startedAt ?? performance.now()))
    startedAt = undefined
    const { errors, warnings } = api.describeProblems(stats)
    overlay.setCompileErrors(errors.map(({ text }) => text))
    for (const { text } of errors) logger.error(`${text}\n`)
    if (errors.length === 0) {
      for (const { text } of warnings) logger.warn(`${text}\n`)
      logger.success(`Compiled with ${api.bundler.name} in ${time} ms.`)
    }
    if (isFirst) logger.log(banner(urls))
    isFirst = false
    api.callHook('afterCompile', { stats }).catch((error: unknown) => reportError(error, logger))
  })
}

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
