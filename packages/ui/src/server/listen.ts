import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { codeOf, listenOnFreePort, messageOf, ToolError } from '@tool/shared-utils'

const FIRST_PORT = 8000

function toPort(given: number | string): number {
  if (/^\d{1,5}$/.test(String(given)) && Number(given) < 65536) return Number(given)
  throw new ToolError(`--port needs a number from 0 to 65535, not "${given}".`, {
    code: 'BAD_FLAG',
    usage: true,
  })
}

/** Listens, and gives the address. Only the default port moves on when it is busy. */
export async function listen(
  server: Server,
  host: string,
  given?: number | string,
): Promise<AddressInfo> {
  const port = given === undefined ? FIRST_PORT : toPort(given)
  try {
    return await listenOnFreePort(server, { host, port, exact: given !== undefined })
  } catch (cause) {
    const isBusy = codeOf(cause) === 'EADDRINUSE'
    const problem = isBusy
      ? `Port ${port} is in use.`
      : `Cannot listen on ${host}: ${messageOf(cause)}`
    throw new ToolError(problem, {
      code: isBusy ? 'PORT_IN_USE' : 'CANNOT_LISTEN',
      hint: isBusy ? 'Choose another with --port.' : 'Check --host and --port.',
      cause,
    })
  }
}
