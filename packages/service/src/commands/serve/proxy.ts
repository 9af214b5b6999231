import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { codeOf, isRecord, messageOf, type Logger } from '@tool/shared-utils'
import { createProxyServer, type ProxyServer, type ServerOptions } from 'http-proxy-3'
import picomatch from 'picomatch'
import type { ProxyContext, ProxyOptions, ProxyRule } from '../../core/types/dev-server.ts'
import { badOption } from './dev-server-options.ts'
import { refuseUpgrade, sendText } from './gateway.ts'

type Matcher = (path: string, request: IncomingMessage) => boolean

export interface ProxyRoute {
  rule: ProxyRule
  matches: Matcher
  rewrite: (url: string, request: IncomingMessage) => string
}

function toRegExp(source: string): RegExp {
  try {
    return new RegExp(source)
  } catch {
    throw badOption('proxy', 'given valid regular expressions', source)
  }
}

function toMatcher(context: ProxyContext): Matcher {
  if (typeof context === 'function') return context
  if (Array.isArray(context)) {
    const isNegated = (item: unknown): boolean => String(item).startsWith('!')
    const wanted = context.filter((item) => !isNegated(item)).map(toMatcher)
    const unwanted = context.filter(isNegated).map((item) => toMatcher(item.slice(1)))
    return (...args) =>
      (wanted.length === 0 || wanted.some((matches) => matches(...args))) &&
      !unwanted.some((matches) => matches(...args))
  }
  if (typeof context !== 'string' || !/^[/^*]/.test(context)) {
    throw badOption('proxy', 'given paths that start with "/", "^" or "*"', context)
  }
  if (context === '*') return () => true
  if (context.startsWith('^')) {
    const pattern = toRegExp(context)
    return (path) => pattern.test(path)
  }
  if (!context.includes('*')) return (path) => path.startsWith(context)
  const isMatch = picomatch(context, { dot: true })
  return (path) => isMatch(path)
}

function toRewrite(pathRewrite: ProxyRule['pathRewrite'] = {}): ProxyRoute['rewrite'] {
  if (typeof pathRewrite === 'function') return pathRewrite
  const pairs = Object.entries(pathRewrite).map(([from, to]) => [toRegExp(from), to] as const)
  return (url) => {
    const pair = pairs.find(([from]) => from.test(url))
    return pair ? url.replace(...pair) : url
  }
}

function toRoute(given: string | ProxyRule, context?: ProxyContext): ProxyRoute {
  const rule = typeof given === 'string' ? { target: given } : given
  if (!isRecord(rule)) throw badOption('proxy', 'given a URL or an object for each rule', rule)
  const { target = '', router } = rule as ProxyRule
  if (router !== undefined && typeof router !== 'function') {
    throw badOption('proxy', 'given a function as "router"', router)
  }
  if ((target || !router) && !(/^(http|ws)s?:\/\//.test(target) && URL.canParse(target))) {
    throw badOption('proxy', 'given a target such as "http://localhost:3000"', rule.target)
  }
  return {
    rule: { ws: true, changeOrigin: true, ...rule },
    matches: toMatcher(rule.context ?? context ?? '/'),
    rewrite: toRewrite(rule.pathRewrite),
  }
}

const isNotForPage: Matcher = (_, { method, headers }) =>
  (method !== 'GET' && method !== 'HEAD') || !headers.accept?.includes('text/html')

/** Checks the `proxy` option and brings its three forms into one. */
export function proxyRoutes(proxy: ProxyOptions | undefined): ProxyRoute[] {
  if (!proxy) return []
  if (typeof proxy === 'string') return [toRoute(proxy, isNotForPage)]
  if (Array.isArray(proxy)) return proxy.map((rule) => toRoute(rule))
  if (!isRecord(proxy)) throw badOption('proxy', 'a URL, an object or a list', proxy)
  return Object.entries(proxy).map(([context, rule]) => toRoute(rule, context))
}

export interface DevProxy {
  middleware: (request: IncomingMessage, response: ServerResponse, next: () => void) => void
  /** Returns false when no rule takes the upgrade. */
  upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => boolean
}

// A page asks for these after a restart, and reloads when they are missing. No backend has them.
const HOT_UPDATE = /\.hot-update\.\w+$/

export const pathOf = ({ url = '' }: IncomingMessage): string => url.replace(/\?.*/s, '')

/** Forwards requests and WebSockets. Our own proxy, so that rules work alike on both engines. */
export function createProxy(routes: readonly ProxyRoute[], logger: Logger): DevProxy {
  function forward(
    { rule, rewrite }: ProxyRoute,
    request: IncomingMessage,
    refuse: (text: string) => void,
    send: (proxy: ProxyServer, fail: (error: unknown) => void) => void,
  ): void {
    const path = pathOf(request)
    let { target } = rule
    const fail = (error: unknown): void => {
      const text = `Could not proxy ${path} to ${target}: ${codeOf(error) ?? messageOf(error)}`
      logger.warn(text)
      refuse(text)
    }
    const start = async (): Promise<void> => {
      target = (await rule.router?.(request)) ?? target
      request.url = rewrite(request.url ?? '/', request).replace(/^(?!\/)/, '/')
      if (rule.changeOrigin && request.headers.origin) {
        request.headers.origin = new URL(target ?? '').origin.replace(/^ws/, 'http')
      }
      const proxy = createProxyServer({ ...(rule as ServerOptions), target })
      const { onProxyReq, onProxyRes } = rule
      const guarded =
        <Args extends unknown[]>(listener: (...args: Args) => void) =>
        (...args: Args): void => {
          try {
            listener(...args)
          } catch (error) {
            fail(error)
          }
        }
      if (onProxyReq) proxy.on('proxyReq', guarded(onProxyReq))
      if (onProxyRes) proxy.on('proxyRes', guarded(onProxyRes))
      // Without this, a backend that dies in mid-answer leaves the browser waiting.
      proxy.on('proxyRes', (answer) => answer.on('error', fail))
      // The browser's side broke. With no listener, the library would throw and end the process.
      proxy.on('error', () => request.socket.destroy())
      send(proxy, fail)
    }
    start().catch(fail)
  }

  const findRoute = (request: IncomingMessage, isUpgrade: boolean): ProxyRoute | undefined => {
    const path = pathOf(request)
    if (HOT_UPDATE.test(path)) return undefined
    return routes.find(({ rule, matches }) => (rule.ws || !isUpgrade) && matches(path, request))
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const route = findRoute(request, false)
    if (!route) return false
    const bypass = await route.rule.bypass?.(request, response, route.rule)
    if (typeof bypass === 'string') {
      request.url = bypass
      return false
    }
    if (bypass === false) sendText(response, 404, 'Not found.')
    if (response.headersSent) return true
    const refuse = (text: string): void => sendText(response, 502, text)
    forward(route, request, refuse, (proxy, fail) => proxy.web(request, response, {}, fail))
    return true
  }

  const ruleFailed = (error: unknown): string => {
    const text = `A function in devServer.proxy failed: ${messageOf(error)}`
    logger.warn(text)
    return text
  }

  return {
    middleware(request, response, next) {
      handle(request, response).then(
        (isTaken) => isTaken || next(),
        (error: unknown) => sendText(response, 500, ruleFailed(error)),
      )
    },
    upgrade(request, socket, head) {
      try {
        const route = findRoute(request, true)
        if (!route) return false
        let isOpen = false
        const refuse = (text: string): unknown =>
          isOpen ? socket.destroy() : refuseUpgrade(socket, 502, text)
        forward(route, request, refuse, (proxy, fail) => {
          proxy.on('open', () => (isOpen = true))
          proxy.ws(request, socket as Socket, head, {}, fail)
        })
      } catch (error) {
        refuseUpgrade(socket, 500, ruleFailed(error))
      }
      return true
    },
  }
}
