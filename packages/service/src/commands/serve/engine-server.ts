import http, { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http'
import { escapeRegExp } from '@tool/internal/text'
import { isRecord, messageOf, reportError, ToolError, toToolError } from '@tool/shared-utils'
import type { MultiCompiler } from 'webpack'
import { failedMiddlewareOwners } from '../../core/problems/blame-middleware.ts'
import { blame } from '../../core/problems/blame.ts'
import type {
  DevServerApp,
  DevServerOptions,
  Middleware,
  MiddlewareEntry,
} from '../../core/types/dev-server.ts'
import { sendText, type Gateway } from './gateway.ts'
import type { SessionPlan } from './plan-session.ts'
import { pathOf, type DevProxy } from './proxy.ts'

const FILES = ['webpack-dev-middleware', '@rspack/dev-middleware', 'express-static', 'serve-static']
const AFTER_FILES = ['connect-history-api-fallback', 'options-middleware']

/**
 * Puts our middleware among the dev server's: its own files first, then the proxy, then the page.
 */
function arrangeMiddlewares(
  { api, settings, bases }: SessionPlan,
  proxy: DevProxy,
): NonNullable<DevServerOptions['setupMiddlewares']> {
  const redirectToBase: Middleware = (request, response, next) => {
    const path = pathOf(request)
    const base = path === '/' ? bases[0] : bases.find((other) => other === `${path}/`)
    if (!base || bases.includes(path)) return next()
    response.writeHead(302, { location: base + request.url?.slice(path.length) }).end()
  }

  // The default handler would print a stack trace for a malformed path.
  const answerError = (error: unknown, request: IncomingMessage, response: ServerResponse) => {
    const { status = 500 } = Object(error) as { status?: number }
    if (status < 500 && STATUS_CODES[status])
      return sendText(response, status, STATUS_CODES[status])
    const owner = failedMiddlewareOwners.get(request)
    const fault = toToolError(owner ? blame(owner, error) : error)
    const message = `A middleware failed on ${pathOf(request)}: ${messageOf(error)}`
    reportError(new ToolError(message, { ...fault, cause: error }), api.logger)
    sendText(response, 500, messageOf(error))
  }
  // Connect and Express recognise an error handler by its four parameters.
  Object.defineProperty(answerError, 'length', { value: 4 })

  return (middlewares, server) => {
    const isAfterFiles = ({ name = '' }: MiddlewareEntry): boolean => AFTER_FILES.includes(name)
    const at = middlewares.findIndex(isAfterFiles)
    // A rule's `bypass` may have turned the path into that of a file.
    const filesAgain = settings.routes.some(({ rule }) => rule.bypass)
      ? middlewares.slice(0, at).filter(({ name = '' }) => FILES.includes(name))
      : []
    const arranged = middlewares.toSpliced(
      at,
      0,
      { name: 'redirect-to-base', middleware: redirectToBase },
      { name: 'proxy', middleware: proxy.middleware },
      ...filesAgain,
    )
    const final = settings.passedOn.setupMiddlewares?.(arranged, server) ?? arranged
    return [...final, answerError as unknown as Middleware]
  }
}

export const HMR_PATH = '/__tool_hmr'

function historyFallback({ settings, bases }: SessionPlan): unknown {
  const given = settings.passedOn.historyApiFallback ?? true
  if (!given) return false
  const own = given === true ? {} : given
  const toPage = (base: string) => ({
    from: new RegExp(`^${escapeRegExp(base)}`),
    to: `${base}index.html`,
  })
  const otherTasks = bases.length > 1 ? bases.toSorted((a, b) => b.length - a.length) : []
  return {
    index: `${bases[0]}index.html`,
    // A route may hold a dot. The Accept header tells a route from a missing script or image.
    disableDotRule: true,
    htmlAcceptHeaders: ['text/html', 'application/xhtml+xml'],
    ...own,
    rewrites: [own.rewrites ?? [], own.index ? [] : otherTasks.map(toPage)].flat(),
  }
}

function clientOptions(given: false | Record<string, unknown> = {}): unknown {
  if (!given) return false
  const { overlay = true, webSocketURL = {} } = given
  // These values make the client connect to wherever the page came from.
  const pageAddress = { protocol: 'auto:', hostname: '0.0.0.0', port: 0, pathname: HMR_PATH }
  return {
    ...given,
    overlay: overlay && { warnings: false, ...(isRecord(overlay) && overlay) },
    webSocketURL: isRecord(webSocketURL) ? { ...pageAddress, ...webSocketURL } : webSocketURL,
  }
}

/** The options for webpack-dev-server, and for Rspack's port of it. */
function engineServerOptions(plan: SessionPlan, proxy: DevProxy): Record<string, unknown> {
  const { api, settings, bases } = plan
  const { passedOn } = settings
  const publicFolder = {
    directory: api.resolve('public'),
    publicPath: bases,
    serveIndex: false,
    staticOptions: { dotfiles: 'allow' },
    watch: { disableGlobbing: true },
  }
  return {
    hot: !api.context.isProduction,
    // Compression gains nothing on loopback, and holds back a backend's event stream.
    compress: false,
    static: publicFolder,
    ...passedOn,
    host: settings.address.host,
    // The gateway has checked Host and Origin.
    allowedHosts: 'all',
    setupExitSignals: false,
    webSocketServer: { type: 'ws', options: { path: HMR_PATH } },
    client: clientOptions(passedOn.client),
    historyApiFallback: historyFallback(plan),
    devMiddleware: { stats: false, ...passedOn.devMiddleware },
    setupMiddlewares: arrangeMiddlewares(plan, proxy),
  }
}

/** The members that webpack-dev-server and Rspack's dev server share, once started. */
export interface EngineServer {
  server: http.Server
  webSocketServer?: { clients: unknown[] } | null
  sendMessage(clients: unknown[], type: string, data?: unknown, params?: unknown): void
  start(): Promise<void>
  stop(): Promise<void>
}

/** Sends a message to every open page. */
export function broadcast(server: EngineServer, type: string): void {
  server.sendMessage(server.webSocketServer?.clients ?? [], type)
}

/** A server with no socket of its own. It gets its requests and address from the gateway. */
function attachedServer(gateway: Gateway, app: http.RequestListener): http.Server {
  const server = http.createServer(app)
  return Object.assign(server, {
    address: () => gateway.server.address(),
    listen(_: unknown, onListening: () => void) {
      server.once('listening', onListening).emit('listening')
      return server
    },
  })
}

export function createEngineServer(
  plan: SessionPlan,
  { gateway, proxy, compiler }: { gateway: Gateway; proxy: DevProxy; compiler: MultiCompiler },
): EngineServer {
  let engineServer: EngineServer

  // The only awaited step before the dev server adds its middleware, so plugins add theirs here.
  async function createHttpServer(_: unknown, app: DevServerApp & http.RequestListener) {
    engineServer.server = attachedServer(gateway, app)
    for (const setup of plan.api.listDevServerSetups()) await setup(app, engineServer)
    return engineServer.server
  }

  const options = {
    ...engineServerOptions(plan, proxy),
    port: gateway.port,
    server: { type: createHttpServer },
  }
  try {
    engineServer = new plan.DevServer(options, compiler) as EngineServer
    return engineServer
  } catch (cause) {
    const reasons = messageOf(cause).replace(/^.*\n/, '')
    throw new ToolError(`The dev server refuses its options:\n${reasons}`, {
      code: 'BAD_CONFIG',
      hint: 'Correct devServer in the project config.',
      cause,
    })
  }
}
