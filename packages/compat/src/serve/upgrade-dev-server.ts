import path from 'node:path'
import type { DevServerApp, DevServerOptions } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { Callback, Settings } from '../values/settings.ts'

/** The test of a path for a key of `proxy`, which Vue CLI and react-scripts read as a pattern. */
export function proxyPattern(key: string): (path: string) => boolean {
  try {
    const pattern = new RegExp(key)
    return (path) => pattern.test(path)
  } catch (cause) {
    throw new ToolError(`The key "${key}" of "proxy" is not a regular expression.`, {
      code: 'BAD_CONFIG',
      hint: 'For example: "^/api"',
      cause,
    })
  }
}

const LOOPBACK = /^\s*(|(.+\.)?localhost|127\.[\d.]+|\[?::1\]?)\s*$/i

/**
 * The old servers were open by default, so old configs and shells hold settings that nobody
 * weighed. Says where one of them lifts a guard. `hostFlag` is `--host`, which wins over `host`.
 */
export function warnOfExposure(
  { host, allowedHosts }: DevServerOptions,
  hostFlag: unknown,
  warn: (text: string) => void,
): void {
  if (hostFlag === undefined && typeof host === 'string' && !LOOPBACK.test(host)) {
    const source = host === process.env.HOST ? 'HOST' : 'devServer.host'
    warn(`${source} is ${host}, so other machines can reach the dev server.`)
  }
  if ([allowedHosts].flat().includes('all')) {
    warn(
      "The project turns the host check off, so any web page can read the dev server's files. List your names in devServer.allowedHosts instead.",
    )
  }
}

interface Server {
  app: DevServerApp
  compiler: unknown
}

const SAME =
  /^(port|host|https|server|allowedHosts|proxy|headers|historyApiFallback|hot|liveReload|compress|client|static|watchFiles|devMiddleware)$/

/** Keys that only shaped the old server's own output, or its transport. */
const NEEDLESS =
  /^(inline|quiet|noInfo|stats|progress|logLevel|logTime|transportMode|webSocketServer|setupExitSignals|watchContentBase|publicPath|useLocalIp|watchOptions|inject(Client|Hot)|sock(Host|Port|Path))$/

/** The functions that add routes, in the terms of today's server. */
function routeHooks(given: Settings): DevServerOptions {
  const call = (key: string, ...args: unknown[]) => (given[key] as Callback | undefined)?.(...args)
  const callOld = (key: string, server: Server) => call(key, server.app, server, server.compiler)
  return {
    setupMiddlewares(middlewares, server) {
      for (const key of ['setup', 'before']) callOld(key, server as Server)
      call('onBeforeSetupMiddleware', server)
      return (call('setupMiddlewares', middlewares, server) ?? middlewares) as typeof middlewares
    },
    // By now the server's own middleware is in place.
    onListening(server) {
      callOld('after', server as Server)
      call('onAfterSetupMiddleware', server)
      call('onListening', server)
    },
  }
}

/** The socket has another path now. By default the page connects to its own origin. */
function withoutSocketPath({
  webSocketURL,
  webSocketTransport: __,
  ...client
}: Settings): Settings {
  if (!isRecord(webSocketURL)) return client
  const { pathname: _, ...address } = webSocketURL
  return { ...client, webSocketURL: address }
}

const HOOKS = /^(setup|before|after|on(Before|After)SetupMiddleware|setupMiddlewares|onListening)$/

/** `devServer` of webpack-dev-server 3 or 4, as the service takes it. */
export function upgradeDevServer(
  given: Settings,
  root: string,
  warn: (text: string) => void,
): DevServerOptions {
  const { overlay, clientLogLevel, disableHostCheck, contentBase, contentBasePublicPath, ...more } =
    given
  const { hotOnly, open, openPage, writeToDisk, index, key, cert, ca, public: own, ...rest } = more
  const options: Settings = {}
  for (const [name, value] of Object.entries(rest)) {
    if (SAME.test(name)) options[name] = value ?? undefined
    else if (!NEEDLESS.test(name) && !HOOKS.test(name)) warn(`devServer.${name} has no effect.`)
  }
  const addTo = (name: string, settings: Settings): void => {
    const defined = Object.entries(settings).filter(([, value]) => value !== undefined)
    if (defined.length === 0 || options[name] === false) return
    options[name] = {
      ...Object.fromEntries(defined),
      ...(isRecord(options[name]) && options[name]),
    }
  }

  if (options.host === 'local-ip' || options.host === 'local-ipv4') options.host = '0.0.0.0'
  if (hotOnly) options.hot = 'only'
  options.proxy ||= undefined
  if (isRecord(options.client)) options.client = withoutSocketPath(options.client)
  const page = [openPage, isRecord(open) ? open.target : Array.isArray(open) && open].flat()
  if (open) options.open = page.find((item) => typeof item === 'string') ?? true
  if (options.https) addTo('https', { key, cert, ca })
  const logging = { silent: 'none', warning: 'warn' }[String(clientLogLevel)] ?? clientLogLevel
  addTo('client', { overlay, logging })
  addTo('devMiddleware', { writeToDisk, index })
  if (contentBase !== undefined) {
    const publicPath = contentBasePublicPath ?? '/'
    const folders = [contentBase || []].flat().map(String)
    options.static = folders.map((dir) => ({ directory: path.resolve(root, dir), publicPath }))
  }

  // The page connects to its own origin, so a public address only has to be an allowed host.
  const address = typeof own === 'string' && own
  const named = address && URL.parse(address.includes('//') ? address : `http://${address}`)
  if (disableHostCheck) options.allowedHosts = 'all'
  else if (named) options.allowedHosts = [options.allowedHosts ?? [], named.hostname].flat()
  return { ...options, ...routeHooks(given) }
}
