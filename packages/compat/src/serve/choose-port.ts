import net from 'node:net'
import { codeOf, ToolError } from '@tool/shared-utils'

const PORTS_TO_TRY = 100

// At a restart the server still holds the port that it was given, which would look busy.
const given = new Map<number, number>()

const isBusy = (host: string, port: number): Promise<boolean> =>
  new Promise((resolve) => {
    const probe = net.createServer((socket) => socket.destroy())
    probe.once('error', (error) => resolve(codeOf(error) === 'EADDRINUSE'))
    probe.listen({ host, port }, () => probe.close(() => resolve(false)))
  })

async function search(first: number, host: string): Promise<number> {
  // A browser may read "localhost" as either address.
  const hosts = host === 'localhost' ? ['127.0.0.1', '::1'] : [host]
  for (let port = first; port < Math.min(first + PORTS_TO_TRY, 65536); port++) {
    const busy = await Promise.all(hosts.map((address) => isBusy(address, port)))
    if (!busy.includes(true)) return port
  }
  return first
}

/** The first free port from this one on. It stays the same for as long as the process runs. */
export async function findFreePort(first: number, host = 'localhost'): Promise<number> {
  const port = given.get(first) ?? (await search(first, host))
  given.set(first, port).set(port, port)
  return port
}

/** The port that the variable `PORT` asks for, if it is set. */
export function portVariable(): number | undefined {
  const text = process.env.PORT?.trim()
  if (!text) return undefined
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text)
  throw new ToolError(`PORT must be a number from 0 to 65535, not "${text}".`, {
    code: 'BAD_CONFIG',
    hint: 'Correct it in the shell or in the env file, or use --port.',
  })
}
