import { once } from 'node:events'
import net from 'node:net'
import { listenOnFreePort, ToolError } from '@tool/shared-utils'

// At a restart the server still holds the port that it was given, which would look busy.
const given = new Map<number, number>()

async function search(first: number, host: string): Promise<number> {
  const probe = net.createServer((socket) => socket.destroy())
  try {
    const { port } = await listenOnFreePort(probe, { host, port: first })
    await once(probe.close(), 'close')
    return port
  } catch {
    // The dev server meets the same failure, and explains it.
    return first
  }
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
