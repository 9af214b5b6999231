import { once } from 'node:events'
import net from 'node:net'
import { codeOf } from '../errors/tool-error.ts'

export interface PortRequest {
  /** `localhost` listens on 127.0.0.1. */
  host: string
  /** The first port to try. With 0 the system chooses. */
  port: number
  /** Fail if that port is busy, rather than try those after it. */
  exact?: boolean
}

const PORTS_TO_TRY = 100
const LAST_PORT = 65535
const LOOPBACK = ['127.0.0.1', '::1']
const ALL_ADDRESSES = ['0.0.0.0', '::']

/** The addresses that overlap with `host`. A program on one of them would share our requests. */
function overlappingAddresses(host: string): string[] {
  if (ALL_ADDRESSES.includes(host)) return [...LOOPBACK, ...ALL_ADDRESSES]
  // A browser may read "localhost" as either address.
  const own = host === 'localhost' ? LOOPBACK : []
  // Only Linux refuses one address while a program holds them all. There, asking for all
  // addresses would also fail over a program on an unrelated one.
  return process.platform === 'linux' ? own : [...own, ...ALL_ADDRESSES]
}

async function assertFree(host: string, port: number): Promise<void> {
  const probe = net.createServer((socket) => socket.destroy())
  try {
    await once(probe.listen({ host, port }), 'listening')
    await once(probe.close(), 'close')
  } catch (error) {
    // Any other failure, such as a machine without IPv6, says nothing about the port.
    if (codeOf(error) === 'EADDRINUSE') throw error
  }
}

/**
 * Makes `server` listen on the first port that it would share with no other program. It rejects
 * with Node's own error, whose code is `EADDRINUSE` for a busy port.
 */
export async function listenOnFreePort(
  server: net.Server,
  { host, port: first, exact = false }: PortRequest,
): Promise<net.AddressInfo> {
  const last = exact ? first : Math.min(first + PORTS_TO_TRY, LAST_PORT)
  for (let port = first; ; port++) {
    try {
      for (const address of port === 0 ? [] : overlappingAddresses(host))
        await assertFree(address, port)
      server.listen({ host: host === 'localhost' ? '127.0.0.1' : host, port })
      await once(server, 'listening')
      return server.address() as net.AddressInfo
    } catch (error) {
      // Windows sets ranges of ports aside for Hyper-V, and denies access to them.
      const isTaken = ['EADDRINUSE', 'EACCES'].includes(codeOf(error) ?? '')
      if (!isTaken || port >= last) throw error
    }
  }
}
