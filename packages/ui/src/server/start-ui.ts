import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import fs from 'node:fs'
import http, { type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import net, { type AddressInfo } from 'node:net'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  codeOf,
  findProjectRoot,
  isRecord,
  listenOnFreePort,
  messageOf,
  resolveInside,
  ToolError,
  type Logger,
} from '@tool/shared-utils'
import { WebSocketServer, type WebSocket } from 'ws'
import { createHandlers } from '../app/create-handlers.ts'
import type { Store } from '../app/create-store.ts'
import { openWorkspace, type Workspace } from '../app/open-workspace.ts'
import type { Surroundings } from '../app/surroundings.ts'
import type { Handlers } from '../protocol/calls.ts'
import { parseCall } from '../protocol/parse-call.ts'
import type { ServerMessage } from '../protocol/state.ts'
import { toProblem } from '../protocol/to-problem.ts'

interface Guard {
  token: string
  /** The name that `--host` gave, if it gave one. */
  host?: string
}

/** The path behind the token, a request for the printed address, or why it is refused. */
export type Verdict = { path: string } | { isEntrance: true } | { refusal: string }

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']
const HOST_HEADER = /^(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?$/

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** A website can point a name of its own at this machine, but not an address. */
function isOwnName(name: string, { host }: Guard): boolean {
  const isAddress = net.isIP(name.replace(/^\[|\]$/g, '')) !== 0
  return (
    LOOPBACK.includes(name) || name === host?.toLowerCase() || (host !== undefined && isAddress)
  )
}

/**
 * Decides on every request and upgrade. The token leads each path, as a cookie would also go to
 * every other server on this host.
 */
function guardRequest({ headers, url = '' }: IncomingMessage, guard: Guard): Verdict {
  const host = headers.host?.toLowerCase() ?? ''
  const [, name] = HOST_HEADER.exec(host) ?? []
  if (!name || !isOwnName(name, guard)) return { refusal: 'This host name is not allowed.' }
  if (headers.origin !== undefined && headers.origin !== `http://${host}`) {
    return { refusal: 'Requests from other sites are not allowed.' }
  }
  const isToken = (text = ''): boolean => timingSafeEqual(digest(text), digest(guard.token))
  if (isToken(/^\/\?token=([\w-]+)$/.exec(url)?.[1])) return { isEntrance: true }
  const [, first, path = ''] = /^\/([\w-]+)\/([^?]*)/.exec(url) ?? []
  if (isToken(first)) return { path }
  return { refusal: 'The token is missing or wrong. Open the address that "tool ui" printed.' }
}

const FIRST_PORT = 8000

function toPort(given: number | string): number {
  if (/^\d{1,5}$/.test(String(given)) && Number(given) < 65536) return Number(given)
  throw new ToolError(`--port needs a number from 0 to 65535, not "${given}".`, {
    code: 'BAD_FLAG',
    usage: true,
  })
}

/** Listens, and gives the address. Only the default port moves on when it is busy. */
async function listen(server: Server, host: string, given?: number | string): Promise<AddressInfo> {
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

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
}

/** The page may load nothing from another host, and no other page may frame it. */
const SAFETY_HEADERS: Record<string, string> = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { ...SAFETY_HEADERS, 'content-type': 'text/plain; charset=utf-8' })
  response.end(`${text}\n`)
}

function readAsset(dir: string, encoded: string): { type: string; content: Buffer } | undefined {
  try {
    const name = decodeURIComponent(encoded)
    const file = resolveInside(dir, name)
    const type = TYPES[path.extname(file)]
    const isHidden = name.split(/[\\/]/).some((part) => part.startsWith('.'))
    return type && !isHidden ? { type, content: fs.readFileSync(file) } : undefined
  } catch {
    return undefined
  }
}

/** Sends a script, style, page or image from below `dir`, and nothing else. */
function sendFile(response: ServerResponse, dir: string | undefined, encoded: string): void {
  const asset = dir && readAsset(dir, encoded)
  if (!asset) return sendText(response, 404, 'There is no such file.')
  response.writeHead(200, { ...SAFETY_HEADERS, 'content-type': asset.type }).end(asset.content)
}

const MAX_REQUEST_BYTES: number = 1024 * 1024
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024
const MAX_OPEN_CALLS = 64
const POLICY_VIOLATION = 1008

function parseMessage(text: string): Record<string, unknown> | undefined {
  try {
    const message: unknown = JSON.parse(text)
    return isRecord(message) && typeof message.id === 'number' ? message : undefined
  } catch {
    return undefined
  }
}

/** Answers one page's calls, and keeps it up to date. */
function serveSocket(socket: WebSocket, store: Store, handlers: Handlers): void {
  let openCalls = 0
  function send(message: ServerMessage): void {
    // A page that does not keep up connects again, and then gets the state afresh.
    if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate()
    else socket.send(JSON.stringify(message))
  }
  async function answer({ id, ...call }: Record<string, unknown>): Promise<void> {
    const reply = { type: 'reply', id: id as number } as const
    openCalls++
    try {
      const { name, params } = parseCall(call.name, call.params)
      send({ ...reply, result: await handlers[name](params as never) })
    } catch (error) {
      send({ ...reply, problem: toProblem(error) })
    }
    openCalls--
  }
  socket.on('close', store.subscribe(send))
  socket.on('error', () => {})
  socket.on('message', (data: Buffer) => {
    const message = parseMessage(data.toString())
    if (message && openCalls < MAX_OPEN_CALLS) void answer(message)
    else socket.close(POLICY_VIOLATION)
  })
}

export interface StartOptions extends Surroundings {
  port?: number | string
  host?: string
  headless?: boolean
}

export interface RunningUi {
  /** Holds the token. */
  url: string
  /** Stops the tasks, cancels a running command, and then stops the server. */
  close: () => Promise<void>
}

const CLIENT = fileURLToPath(new URL('client', import.meta.url))

function createServer(workspace: Workspace, guard: Guard, sockets: WebSocketServer): http.Server {
  const handlers = createHandlers(workspace)
  const server = http.createServer((request, response) => {
    const verdict = guardRequest(request, guard)
    if ('refusal' in verdict) return sendText(response, 403, verdict.refusal)
    if (!['GET', 'HEAD'].includes(request.method ?? '')) return sendText(response, 405, 'Use GET.')
    if ('isEntrance' in verdict) {
      return response.writeHead(302, { ...SAFETY_HEADERS, location: `/${guard.token}/` }).end()
    }
    const [, key, file = ''] = /^addons\/([^/]+)\/(.*)$/.exec(verdict.path) ?? []
    if (key) sendFile(response, workspace.plugins.addonFolder(key), file)
    else sendFile(response, CLIENT, verdict.path || 'index.html')
  })
  return server.on('upgrade', (request, socket, head) => {
    const verdict = guardRequest(request, guard)
    if ('path' in verdict && verdict.path === 'socket') {
      sockets.handleUpgrade(request, socket, head, (page) =>
        serveSocket(page, workspace.store, handlers),
      )
    } else {
      socket.on('error', () => {})
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy())
    }
  })
}

async function openBrowser(url: string, name: string | undefined, logger: Logger): Promise<void> {
  try {
    const { default: open } = await import('open')
    await open(url, name ? { app: { name } } : {})
  } catch (error) {
    logger.warn(`Could not open a browser (${messageOf(error)}). Open the address yourself.`)
  }
}

/** Starts the server and prints its address. For the CLI: other programs call `ui` of `@tool/cli`. */
export async function startUi(options: StartOptions): Promise<RunningUi> {
  const { logger, env } = options
  const host = options.host || undefined
  const workspace = await openWorkspace(options)
  const guard = { token: randomBytes(24).toString('base64url'), host }
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES })
  const server = createServer(workspace, guard, sockets)
  const { address, port } = await listen(server, host ?? '127.0.0.1', options.port)

  const root = findProjectRoot(options.cwd)
  if (root) await workspace.open(root).catch((error: unknown) => logger.warn(messageOf(error)))

  const name = host && !['0.0.0.0', '::'].includes(host) ? host : '127.0.0.1'
  const url = `http://${net.isIPv6(name) ? `[${name}]` : name}:${port}/?token=${guard.token}`
  if (!/^(127\.|::1$)/.test(address)) {
    logger.warn(
      'Other machines can reach this server, without encryption. Whoever has its address can run commands as you.',
    )
  }
  logger.success(`The UI is at ${url}`)
  logger.info('Press Ctrl-C to stop it and its tasks.')
  if (!options.headless && env.BROWSER !== 'none') await openBrowser(url, env.BROWSER, logger)

  return {
    url,
    async close() {
      server.close()
      for (const page of sockets.clients) page.terminate()
      server.closeAllConnections()
      await workspace.close()
    },
  }
}
