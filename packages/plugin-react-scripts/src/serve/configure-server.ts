import { spawn } from 'node:child_process'
import fs from 'node:fs'
import type { IncomingMessage, Server } from 'node:http'
import type { Duplex } from 'node:stream'
import {
  defaultExport,
  findFreePort,
  idleWorker,
  loadFailure,
  pathOf,
  portVariable,
  proxyPattern,
  requireFile,
  warnOfExposure,
  type Callback,
} from '@tool/compat'
import type { DevServerApp, DevServerOptions, PluginAPI, ProxyRule } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'
import { appAddress } from '../settings/apply-settings.ts'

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
function addMiddleware(api: PluginAPI, socketPaths: string[]): void {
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

// A restart opens no second window.
let hasOpened = false

function commandFor(browser: string, flags: string[], url: string): [string, string[]] {
  if (/\.js$/i.test(browser)) return [process.execPath, [browser, ...process.argv.slice(3), url]]
  if (process.platform === 'darwin') return ['open', ['-a', browser, url, '--args', ...flags]]
  return [browser, [...flags, url]]
}

/** Whether the service should open a browser. A script, or one with arguments, is started here. */
function chooseBrowser({ context, logger, onHook }: PluginAPI): boolean {
  const { BROWSER: browser = '', BROWSER_ARGS = '', CI } = process.env
  if (browser.toLowerCase() === 'none') return false
  const flags = BROWSER_ARGS.split(' ').filter(Boolean)
  if (!browser) return process.stdout.isTTY === true && !CI
  if (!/\.js$/i.test(browser) && flags.length === 0) return true
  onHook('afterDevServer', ({ url }) => {
    if (hasOpened || context.args.open === false) return
    hasOpened = true
    const warn = (): void =>
      logger.warn(`BROWSER names ${browser}, which failed. Open ${url} yourself.`)
    spawn(...commandFor(browser, flags, url), {
      cwd: context.root,
      stdio: ['ignore', 'inherit', 'inherit'],
    })
      .on('error', warn)
      .on('exit', (code) => code && warn())
      .unref()
  })
  return false
}

const DEFAULTS = { secure: false, xfwd: true }

const badProxy = (reason: string): ToolError =>
  new ToolError(`"proxy" in package.json ${reason}.`, {
    code: 'BAD_CONFIG',
    file: 'package.json',
    hint: 'For example: "proxy": "http://localhost:4000"',
  })

/** The form of react-scripts 1, where each key is a regular expression. */
function ruleForKey(key: string, rule: unknown): ProxyRule {
  if (!isRecord(rule) || !rule.target) throw badProxy(`has no "target" for "${key}"`)
  return { ...DEFAULTS, changeOrigin: false, ...rule, context: proxyPattern(key) }
}

/** The `proxy` of package.json. The dev server offers it only what is not one of the app's files. */
export function proxyRules(proxy: unknown, ownSockets: string[]): ProxyRule[] | undefined {
  if (!proxy) return undefined
  if (isRecord(proxy)) return Object.entries(proxy).map(([key, rule]) => ruleForKey(key, rule))
  if (typeof proxy !== 'string' || !/^https?:\/\//.test(proxy)) {
    throw badProxy('must be a URL that starts with http:// or https://')
  }
  const context: ProxyRule['context'] = (path, { method, headers }) =>
    headers.upgrade
      ? !ownSockets.includes(path)
      : method !== 'GET' || !headers.accept?.includes('text/html')
  return [{ ...DEFAULTS, target: proxy, context }]
}

const FIRST_PORT = 3000

const withValues = <T extends object>(object: T): Partial<T> =>
  Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined && value !== ''),
  ) as Partial<T>

function httpsOption({
  HTTPS,
  SSL_CRT_FILE: cert,
  SSL_KEY_FILE: key,
}: NodeJS.ProcessEnv): DevServerOptions['https'] {
  if (HTTPS !== 'true') return undefined
  return cert && key ? { cert, key } : true
}

function pollIfAsked(api: PluginAPI): void {
  const { CHOKIDAR_USEPOLLING = '', CHOKIDAR_INTERVAL, WATCHPACK_POLLING = '' } = process.env
  const isOn = (value: string): boolean => !['', '0', 'false'].includes(value.toLowerCase())
  if (!isOn(CHOKIDAR_USEPOLLING) && !isOn(WATCHPACK_POLLING)) return
  const poll = Number(WATCHPACK_POLLING) || Number(CHOKIDAR_INTERVAL) || 500
  api.configureWebpack({ watchOptions: { poll, ignored: /[\\/]node_modules[\\/]/ } })
}

/** The dev server's settings from the environment. The project's `devServer` key wins over them. */
export async function configureServer(api: PluginAPI): Promise<void> {
  const { env } = process
  const own = api.projectOptions.devServer
  const webSocketURL = withValues({
    hostname: env.WDS_SOCKET_HOST,
    pathname: env.WDS_SOCKET_PATH,
    port: env.WDS_SOCKET_PORT,
  })
  const socketPaths = env.WDS_SOCKET_PATH ? [env.WDS_SOCKET_PATH.replace(/^\/?/, '/'), '/ws'] : []
  const isPortGiven = (api.context.args.port ?? own.port) !== undefined
  const settings: DevServerOptions = {
    port: isPortGiven ? undefined : (portVariable() ?? (await findFreePort(FIRST_PORT))),
    host: env.HOST,
    https: httpsOption(env),
    allowedHosts: env.DANGEROUSLY_DISABLE_HOST_CHECK === 'true' ? 'all' : undefined,
    proxy: proxyRules(api.context.pkg.proxy, socketPaths),
    open: chooseBrowser(api),
  }
  const lifted = {
    host: own.host ? undefined : settings.host,
    allowedHosts: own.allowedHosts ? undefined : settings.allowedHosts,
  }
  warnOfExposure(lifted, api.context.args.host, (text) => api.logger.warn(text))
  const client = own.client !== false && { webSocketURL, ...(isRecord(own.client) && own.client) }
  api.modifyUserConfig('devServer', { ...withValues(settings), ...own, client })
  pollIfAsked(api)
  addMiddleware(api, socketPaths)
}
