import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http'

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
