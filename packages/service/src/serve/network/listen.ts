import type { Server } from 'node:net'
import { codeOf, listenOnFreePort, ToolError } from '@tool/shared-utils'

const DEFAULT_PORT = 8080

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
export async function listen(server: Server, host: string, wanted?: number): Promise<number> {
  const port = wanted ?? DEFAULT_PORT
  try {
    return (await listenOnFreePort(server, { host, port, exact: wanted !== undefined })).port
  } catch (error) {
    throw explain(error, host, port)
  }
}
