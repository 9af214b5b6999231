import { randomBytes } from 'node:crypto'
import http from 'node:http'
import net from 'node:net'
import { fileURLToPath } from 'node:url'
import { findProjectRoot, messageOf, type Logger } from '@tool/shared-utils'
import { WebSocketServer } from 'ws'
import { createHandlers } from '../app/create-handlers.ts'
import { openWorkspace, type Workspace } from '../app/open-workspace.ts'
import type { Surroundings } from '../app/surroundings.ts'
import { guardRequest, type Guard } from './guard-request.ts'
import { listen } from './listen.ts'
import { SAFETY_HEADERS, sendFile, sendText } from './send-file.ts'
import { MAX_REQUEST_BYTES, serveSocket } from './serve-socket.ts'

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
