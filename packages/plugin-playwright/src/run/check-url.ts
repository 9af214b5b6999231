import { once } from 'node:events'
import net from 'node:net'
import { codeOf, ToolError } from '@tool/shared-utils'

/** The value of `--url`, once it is known to be a web address. */
export function checkUrl(value: unknown): URL {
  const url = URL.parse(String(value))
  if (url && /^https?:$/.test(url.protocol)) return url
  throw new ToolError(`--url must be an http or https address, not "${String(value)}".`, {
    code: 'BAD_FLAG',
    hint: 'For example: --url http://localhost:8080/',
    usage: true,
  })
}

/** Fails once, in place of every test, when a server on this machine is not running. */
export async function assertListening({ hostname, port, protocol, host }: URL): Promise<void> {
  // Other hosts may be reachable only through the browser's proxy.
  if (hostname !== 'localhost' && hostname !== '127.0.0.1') return
  const socket = net.connect(Number(port || (protocol === 'https:' ? 443 : 80)), hostname)
  try {
    await once(socket, 'connect')
  } catch (cause) {
    throw new ToolError(`Nothing answers at ${host} (${codeOf(cause)}).`, {
      code: 'NO_SERVER',
      hint: 'Start the app first, or leave out --url to have the dev server started.',
      cause,
    })
  } finally {
    socket.destroy()
  }
}
