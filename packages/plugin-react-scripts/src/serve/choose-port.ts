import net from 'node:net'
import { codeOf, ToolError } from '@tool/shared-utils'

const FIRST_PORT = 3000
const LAST_PORT = 3100

const isTaken = (host: string, port: number): Promise<boolean> =>
  new Promise((resolve) => {
    const probe = net.createServer((socket) => socket.destroy())
    probe.once('error', (error) => resolve(codeOf(error) === 'EADDRINUSE'))
    probe.listen({ host, port }, () => probe.close(() => resolve(false)))
  })

async function firstFreePort(): Promise<number> {
  for (let port = FIRST_PORT; port < LAST_PORT; port++) {
    if (!(await isTaken('127.0.0.1', port)) && !(await isTaken('::1', port))) return port
  }
  return LAST_PORT
}

// Kept, because at a restart the server itself holds the port.
let chosen: Promise<number> | undefined

/** The port in `PORT`, or else the first free one from 3000. */
export async function choosePort(variable = ''): Promise<number> {
  if (variable.trim() === '') return (chosen ??= firstFreePort())
  if (/^\s*\d+\s*$/.test(variable) && Number(variable) < 65536) return Number(variable)
  throw new ToolError(`PORT must be a number from 0 to 65535, not "${variable}".`, {
    code: 'BAD_CONFIG',
    hint: 'Correct it in the shell or in the env file, or use --port.',
  })
}
