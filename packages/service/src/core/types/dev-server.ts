import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http'
import type { ServerOptions } from 'node:https'

/** A path prefix, a regular expression that starts with `^`, a glob, a list of those, or a test. */
export type ProxyContext = string | string[] | ((path: string, request: IncomingMessage) => boolean)

/** One backend. Further options of `http-proxy`, such as `cookieDomainRewrite`, are passed on. */
export interface ProxyRule {
  /** The backend's URL, such as `http://localhost:3000`. */
  target?: string
  /** Chooses the backend for one request, in place of `target`. */
  router?: (request: IncomingMessage) => string | undefined | Promise<string | undefined>
  /** Which paths the rule takes, when rules are given as a list. Default: all. */
  context?: ProxyContext
  /** Whether WebSockets are forwarded too. Default: true. */
  ws?: boolean
  /** Whether the backend sees its own address in `Host` and `Origin`. Default: true. */
  changeOrigin?: boolean
  /** Whether an https backend's certificate is checked. Default: true. */
  secure?: boolean
  /** Headers to add to each request. */
  headers?: Record<string, string>
  /** Regular expressions and their replacements (the first match applies), or a function. */
  pathRewrite?: Record<string, string> | ((path: string, request: IncomingMessage) => string)
  /** Return a path to serve that from the app instead, or `false` to answer 404. */
  bypass?: (request: IncomingMessage, response: ServerResponse, rule: ProxyRule) => unknown
  /** Runs before a request goes to the backend. */
  onProxyReq?: (outgoing: ClientRequest, request: IncomingMessage, response: ServerResponse) => void
  /** Runs when the backend answers. */
  onProxyRes?: (answer: IncomingMessage, request: IncomingMessage, response: ServerResponse) => void
  [option: string]: unknown
}

/** One backend for all that is not a page or a file, backends by path, or a list of rules. */
export type ProxyOptions = string | Record<string, string | ProxyRule> | ProxyRule[]

/** A Connect-style request handler. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => unknown

type RouteMethod = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options' | 'all'

/** A request as Express gives it to a route. */
interface RouteRequest extends IncomingMessage {
  /** The named parts of the route's path. */
  params: Record<string, string>
  /** The parsed query string. */
  query: Record<string, unknown>
}

/** A response as Express gives it to a route. */
interface RouteResponse extends ServerResponse {
  /** Sets the status code. */
  status(code: number): this
  /** Answers with JSON. */
  json(body: unknown): this
  /** Answers with text or bytes. */
  send(body?: unknown): this
}

type Route = (
  request: RouteRequest,
  response: RouteResponse,
  next: Parameters<Middleware>[2],
) => unknown

/** The common members of the dev server's app, which is Express 4 on both engines. */
export interface DevServerApp extends Record<
  RouteMethod,
  (path: string | RegExp, ...handlers: Route[]) => unknown
> {
  /** Adds middleware for every path. */
  use(middleware: Middleware): unknown
  /** Adds middleware for the paths below `path`. */
  use(path: string, middleware: Middleware): unknown
}

/** Adds middleware. `server` is the engine's dev server. */
export type DevServerSetup = (app: DevServerApp, server: unknown) => void | Promise<void>

/** An item of the list that `setupMiddlewares` changes. */
export type MiddlewareEntry = Middleware | { name?: string; path?: string; middleware: Middleware }

/** The `devServer` key of the config. From `headers` on, keys are those of webpack-dev-server 5. */
export interface DevServerOptions {
  /** Default: 8080, or the next free port. A port named here must be free; 0 takes any. */
  port?: number | string
  /** Default: `localhost`, which only this machine can reach. */
  host?: string
  /** Opens a browser on the app, or on the given path or URL. */
  open?: boolean | string
  /** `true` for a self-signed certificate, or your own as `key` and `cert`: paths or contents. */
  https?: boolean | ServerOptions
  /** webpack-dev-server's spelling of `https`. */
  server?: 'http' | 'https' | { type?: 'http' | 'https'; options?: ServerOptions }
  /** Names to admit in `Host` and `Origin`. `.example.test` covers subdomains; `all` admits any. */
  allowedHosts?: string | string[]
  /** Backends for requests that are not for the app's own files. */
  proxy?: ProxyOptions
  /** Headers for every response, but those of `configureDevServer` routes. */
  headers?: object
  /** Whether the page answers for unknown paths. Default: true. */
  historyApiFallback?: boolean | Record<string, unknown>
  /** Whether modules are replaced without a reload. Default: true. */
  hot?: boolean | 'only'
  /** Whether the page reloads for a change that is not hot. Default: true. */
  liveReload?: boolean
  /** Whether responses are compressed. Default: false. */
  compress?: boolean
  /** The script in the page: `overlay`, `logging`, `webSocketURL`, `reconnect`. */
  client?: false | Record<string, unknown>
  /** Folders to serve in place of `public`. */
  static?: boolean | string | object
  /** Further files whose change reloads the page. */
  watchFiles?: string | object
  /** Options of the middleware that serves the compiled files. */
  devMiddleware?: Record<string, unknown>
  /** Changes the list of middleware, and returns it. */
  setupMiddlewares?: (middlewares: MiddlewareEntry[], server: unknown) => MiddlewareEntry[]
  /** Called with the engine's dev server once it is up. */
  onListening?: (server: unknown) => void
}

/** A dev server that listens. */
export interface RunningDevServer {
  /** The name or address that it listens on. */
  host: string
  /** The real port, also when the default one was busy. */
  port: number
  /** The app's address on this machine. */
  url: string
  /** Shows errors in the page's overlay, in place of the earlier ones from the same `source`. */
  showErrors: (source: string, errors: readonly string[]) => void
}
