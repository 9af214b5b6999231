import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import net from 'node:net'

export interface Guard {
  token: string
  /** The name that `--host` gave, if it gave one. */
  host?: string
}

/** The path behind the token, a request for the printed address, or why it is refused. */
export type Verdict = { path: string } | { isEntrance: true } | { refusal: string }

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']
const HOST_HEADER = /^(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?$/

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** A website can point a name of its own at this machine, but not an address. */
function isOwnName(name: string, { host }: Guard): boolean {
  const isAddress = net.isIP(name.replace(/^\[|\]$/g, '')) !== 0
  return (
    LOOPBACK.includes(name) || name === host?.toLowerCase() || (host !== undefined && isAddress)
  )
}

/**
 * Decides on every request and upgrade. The token leads each path, as a cookie would also go to
 * every other server on this host.
 */
export function guardRequest({ headers, url = '' }: IncomingMessage, guard: Guard): Verdict {
  const host = headers.host?.toLowerCase() ?? ''
  const [, name] = HOST_HEADER.exec(host) ?? []
  if (!name || !isOwnName(name, guard)) return { refusal: 'This host name is not allowed.' }
  if (headers.origin !== undefined && headers.origin !== `http://${host}`) {
    return { refusal: 'Requests from other sites are not allowed.' }
  }
  const isToken = (text = ''): boolean => timingSafeEqual(digest(text), digest(guard.token))
  if (isToken(/^\/\?token=([\w-]+)$/.exec(url)?.[1])) return { isEntrance: true }
  const [, first, path = ''] = /^\/([\w-]+)\/([^?]*)/.exec(url) ?? []
  if (isToken(first)) return { path }
  return { refusal: 'The token is missing or wrong. Open the address that "tool ui" printed.' }
}
