import { once } from 'node:events'
import http, { STATUS_CODES, type ServerResponse } from 'node:http'
import https from 'node:https'
import type { Server, Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { codeOf, listenOnFreePort, ToolError } from '@tool/shared-utils'
import { findRefusal, mayBeEmbeddedCrossSite, type AllowedHosts } from './allowed-hosts.ts'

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

/** Listens and returns the real port. Only the default port falls back to a free one. */
async function listen(server: Server, host: string, wanted?: number): Promise<number> {
  const port = wanted ?? DEFAULT_PORT
  try {
    return (await listenOnFreePort(server, { host, port, exact: wanted !== undefined })).port
  } catch (error) {
    throw explain(error, host, port)
  }
}

/** Answers with plain text, or cuts a response that has already begun. */
export function sendText(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) return void response.destroy()
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  })
  response.end(`${text}\n`)
}

/** Answers an upgrade with plain text, and closes it. */
export function refuseUpgrade(socket: Duplex, status: number, text: string): void {
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: text/plain; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(text)}`,
  ]
  socket.end(`${lines.join('\r\n')}\r\n\r\n${text}`, () => socket.destroy())
}

export interface Address {
  host: string
  /** Without one, the first free port from 8080 is taken. */
  port?: number
  tls?: https.ServerOptions
}

/** Handles the requests that pass the host check. */
export interface Backend {
  request: (request: http.IncomingMessage, response: http.ServerResponse) => void
  upgrade: (request: http.IncomingMessage, socket: Duplex, head: Buffer) => void
}

export interface Gateway {
  server: http.Server
  port: number
  /** Sends waiting and later traffic to `backend`. */
  route: (backend: Backend, allowedHosts: AllowedHosts) => void
  /** Ends what is in flight, and holds new traffic until the next `route`. */
  hold: () => void
  close: () => Promise<void>
}

/**
 * Owns the listening socket, in front of either engine's dev server. So the host check sees every
 * request and upgrade first, and the port stays ours while the dev server restarts.
 */
export async function openGateway({ host, port, tls }: Address): Promise<Gateway> {
  const server = tls ? https.createServer(tls) : http.createServer()
  const sockets = new Set<Socket>()
  const inFlight = new Set<http.ServerResponse | Duplex>()
  const waiting: (() => void)[] = []
  let current: { backend: Backend; allowedHosts: AllowedHosts } | undefined

  function admit(
    request: http.IncomingMessage,
    reply: http.ServerResponse | Duplex,
    refuse: (status: number, text: string) => void,
    pass: (backend: Backend) => void,
  ): void {
    if (reply.destroyed) return
    if (!current) return void waiting.push(() => admit(request, reply, refuse, pass))
    const refusal = findRefusal(request.headers, current.allowedHosts)
    if (refusal) return refuse(403, refusal)
    if (!request.url?.startsWith('/')) return refuse(400, 'The request must name a path.')
    // Some middleware would read the first segment of `//a/b` as a host.
    request.url = request.url.replace(/^[/\\]+/, '/')
    if ('setHeader' in reply && mayBeEmbeddedCrossSite(request.headers, current.allowedHosts)) {
      reply.setHeader('cross-origin-resource-policy', 'same-origin')
    }
    inFlight.add(reply)
    reply.once('close', () => inFlight.delete(reply))
    pass(current.backend)
  }

  server.on('connection', (socket: Socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })
  server.on('request', (request: http.IncomingMessage, response: http.ServerResponse) => {
    const refuse = (status: number, text: string): void => sendText(response, status, text)
    admit(request, response, refuse, (backend) => backend.request(request, response))
  })
  server.on('upgrade', (request: http.IncomingMessage, socket: Duplex, head: Buffer) => {
    // Node takes its own error listener off an upgraded socket, so a reset would end the process.
    socket.on('error', () => socket.destroy())
    const refuse = (status: number, text: string): void => refuseUpgrade(socket, status, text)
    admit(request, socket, refuse, (backend) => backend.upgrade(request, socket, head))
  })

  return {
    server,
    port: await listen(server, host, port),
    route(backend, allowedHosts) {
      current = { backend, allowedHosts }
      for (const resume of waiting.splice(0)) resume()
    },
    hold() {
      current = undefined
      for (const reply of inFlight) reply.destroy()
    },
    async close() {
      server.close()
      for (const socket of sockets) socket.destroy()
      await once(server, 'close')
    },
  }
}
