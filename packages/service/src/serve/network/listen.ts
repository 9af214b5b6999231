import { once } from 'node:events'
import net from 'node:net'
import { codeOf, ToolError } from '@tool/shared-utils'

const DEFAULT_PORT = 8080
const PORTS_TO_TRY = 100

async function bind(server: net.Server, host: string, port: number): Promise<void> {
  server.listen({ host, port })
  await once(server, 'listening')
}

// A browser may read "localhost" as ::1, and would then reach another program on the same port.
async function assertFreeOnIpv6(port: number): Promise<void> {
  const probe = net.createServer((socket) => socket.destroy())
  try {
    await bind(probe, '::1', port)
    await once(probe.close(), 'close')
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') throw error
  }
}

function explain(cause: unknown, host: string, port: number): unknown {
  const code = codeOf(cause)
  const hint = 'Choose another with --port.'
  if (code === 'EADDRINUSE') {
    return new ToolError(`Port ${port} is already in use.`, {
      code: 'PORT_IN_USE',
      hint: 'Stop the program that holds it, or choose another with --port.',
      cause,
    })
  }
  if (code === 'EACCES') {
    return new ToolError(`This user may not listen on port ${port}.`, { code, hint, cause })
  }
  if (!code) return cause
  return new ToolError(`"${host}" is not an address of this machine (${code}).`, {
    code: 'BAD_HOST',
    hint: 'Use --host 0.0.0.0 to listen on every address, or leave the host out.',
    cause,
  })
}

/** Listens and returns the real port. A port that was asked for never moves on; the default does. */
export async function listen(server: net.Server, host: string, wanted?: number): Promise<number> {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      if (host === 'localhost') await assertFreeOnIpv6(port)
      await bind(server, host === 'localhost' ? '127.0.0.1' : host, port)
      return (server.address() as net.AddressInfo).port
    } catch (error) {
      const mayMoveOn = wanted === undefined && port < DEFAULT_PORT + PORTS_TO_TRY
      // Windows sets ranges of ports aside for Hyper-V, and denies access to them.
      const isTaken = ['EADDRINUSE', 'EACCES'].includes(codeOf(error) ?? '')
      if (!mayMoveOn || !isTaken) throw explain(error, host, port)
    }
  }
}
