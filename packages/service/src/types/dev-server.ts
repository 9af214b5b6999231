import type { IncomingMessage, ServerResponse } from 'node:http'

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => unknown

/** The part of the dev server's Connect-style app that both engines have. */
export interface DevServerApp {
  use(middleware: Middleware): unknown
  use(path: string, middleware: Middleware): unknown
}

/** Adds middleware. `server` is the engine's dev server. */
export type DevServerSetup = (app: DevServerApp, server: unknown) => void | Promise<void>

/** The `devServer` key of the config. */
export interface DevServerOptions {
  [key: string]: unknown
}

/** Where a started dev server listens. */
export interface DevServerAddress {
  host: string
  port: number
  url: string
}
