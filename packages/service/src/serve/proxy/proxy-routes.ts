import type { IncomingMessage } from 'node:http'
import { isRecord } from '@tool/shared-utils'
import picomatch from 'picomatch'
import { badOption } from '../options/bad-option.ts'
import type { ProxyContext, ProxyOptions, ProxyRule } from '../../types/proxy.ts'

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
