import type { IncomingHttpHeaders } from 'node:http'
import { isIP } from 'node:net'

/** Host names to admit. `.example.test` covers that name and those below it. */
export type AllowedHosts = readonly string[] | 'all'

const AUTHORITY = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i

function hostnameOf(url: string | undefined): string | undefined {
  if (!url || !URL.canParse(url)) return undefined
  return new URL(url).hostname.replace(/^\[|\]$|\.$/g, '') || undefined
}

export function isLoopback(hostname: string): boolean {
  if (isIP(hostname)) return hostname === '::1' || hostname.startsWith('127.')
  return hostname === 'localhost' || hostname.endsWith('.localhost')
}

const isNamed = (name: string, allowed: readonly string[]): boolean =>
  isLoopback(name) ||
  allowed.some((entry) => (entry.startsWith('.') ? `.${name}`.endsWith(entry) : name === entry))

/**
 * Over plain http, except to loopback, browsers send no Sec-Fetch headers. Unless the referrer is
 * allowed, the response then needs a header that keeps other sites from embedding it.
 */
export function mayBeEmbeddedCrossSite(
  headers: IncomingHttpHeaders,
  allowed: AllowedHosts,
): boolean {
  if (allowed === 'all' || headers.origin !== undefined || headers['sec-fetch-site']) return false
  const referrer = hostnameOf(headers.referer)
  return (
    !referrer || !(referrer === hostnameOf(`http://${headers.host}`) || isNamed(referrer, allowed))
  )
}

/** Why a request or an upgrade must be refused, or `undefined` when it may pass. */
export function findRefusal(
  headers: IncomingHttpHeaders,
  allowed: AllowedHosts,
): string | undefined {
  const host = AUTHORITY.test(headers.host ?? '') && hostnameOf(`http://${headers.host}`)
  if (!host) return 'The Host header is missing or malformed.'
  if (allowed === 'all') return undefined

  const refuse = (kind: string, name: string): string =>
    `The ${kind} "${name}" is not allowed. To admit it, add it to devServer.allowedHosts.`

  // DNS rebinding needs a name, so any address is safe as a Host. It is not safe as an Origin.
  if (!isIP(host) && !isNamed(host, allowed)) return refuse('host', host)

  // A <script> on another site sends no Origin, yet it would run the bundle and could read it.
  const isEmbedded =
    headers['sec-fetch-site'] === 'cross-site' && headers['sec-fetch-mode'] === 'no-cors'
  if (headers.origin === undefined && !isEmbedded) return undefined
  const origin = hostnameOf(headers.origin ?? headers.referer)
  if (!origin) return 'The request comes from an unknown origin.'
  return origin === host || isNamed(origin, allowed) ? undefined : refuse('origin', origin)
}
