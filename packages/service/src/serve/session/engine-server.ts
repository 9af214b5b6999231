import http from 'node:http'
import { messageOf, ToolError } from '@tool/shared-utils'
import type { MultiCompiler } from 'webpack'
import type { DevServerApp } from '../../types/dev-server.ts'
import type { Gateway } from '../network/open-gateway.ts'
import type { DevProxy } from '../proxy/create-proxy.ts'
import { engineServerOptions } from './engine-server-options.ts'
import type { SessionPlan } from './plan-session.ts'

/** The members that webpack-dev-server and Rspack's dev server share, once started. */
export interface EngineServer {
  server: http.Server
  webSocketServer?: { clients: unknown[] } | null
  sendMessage(clients: unknown[], type: string, data?: unknown, params?: unknown): void
  start(): Promise<void>
  stop(): Promise<void>
}

/** Sends a message to every open page. */
export function broadcast(server: EngineServer, type: string): void {
  server.sendMessage(server.webSocketServer?.clients ?? [], type)
}

/** A server with no socket of its own. The gateway feeds it, and lends it its address. */
function attachedServer(gateway: Gateway, app: http.RequestListener): http.Server {
  const server = http.createServer(app)
  return Object.assign(server, {
    address: () => gateway.server.address(),
    listen(_: unknown, onListening: () => void) {
      server.once('listening', onListening).emit('listening')
      return server
    },
  })
}

export function createEngineServer(
  plan: SessionPlan,
  { gateway, proxy, compiler }: { gateway: Gateway; proxy: DevProxy; compiler: MultiCompiler },
): EngineServer {
  let engineServer: EngineServer

  // The one awaited step before the app has middleware, so that of plugins comes first.
  async function createHttpServer(_: unknown, app: DevServerApp & http.RequestListener) {
    engineServer.server = attachedServer(gateway, app)
    for (const setup of plan.api.listDevServerSetups()) await setup(app, engineServer)
    return engineServer.server
  }

  const options = {
    ...engineServerOptions(plan, proxy),
    port: gateway.port,
    server: { type: createHttpServer },
  }
  try {
    engineServer = new plan.DevServer(options, compiler) as EngineServer
    return engineServer
  } catch (cause) {
    const reasons = messageOf(cause).replace(/^.*\n/, '')
    throw new ToolError(`The dev server refuses its options:\n${reasons}`, {
      code: 'BAD_CONFIG',
      hint: 'Correct devServer in the project config.',
      cause,
    })
  }
}
