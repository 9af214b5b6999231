import { isIPv6 } from 'node:net'
import os from 'node:os'
import { isLoopback } from './allowed-hosts.ts'

export interface ServerUrls {
  /** The address to open on this machine. */
  local: string
  /** Addresses that other machines can open. Empty on loopback. */
  network: string[]
}

const isWildcard = (host: string): boolean => host === '0.0.0.0' || host === '::'

/** The names and addresses by which other machines reach a server that listens on `host`. */
export function networkHosts(host: string): string[] {
  if (!isWildcard(host)) return isLoopback(host) ? [] : [host]
  return Object.values(os.networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
}

export function serverUrls(
  { host, port, secure }: { host: string; port: number; secure: boolean },
  base: string,
): ServerUrls {
  const url = (name: string): string =>
    `${secure ? 'https' : 'http'}://${isIPv6(name) ? `[${name}]` : name}:${port}${base}`
  return { local: url(isWildcard(host) ? 'localhost' : host), network: networkHosts(host).map(url) }
}
