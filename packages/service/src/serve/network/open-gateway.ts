import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { findRefusal, mayBeEmbeddedByStranger, type AllowedHosts } from './find-refusal.ts'
import { listen } from './listen.ts'
import { refuseUpgrade, sendText } from './send-text.ts'

export interface Address {
  host: string
  /** Without one, the first free port from 8080 is taken. */
  port?: number
  tls?: https.ServerOptions
}

/** What answers the traffic that the guard lets through. */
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
 * Owns the listening socket, in front of either engine's dev server. So the guard sees every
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
    if ('setHeader' in reply && mayBeEmbeddedByStranger(request.headers, current.allowedHosts)) {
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
