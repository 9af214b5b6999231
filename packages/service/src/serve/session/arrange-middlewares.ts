import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http'
import { messageOf, reportError, ToolError, toToolError } from '@tool/shared-utils'
import { blame } from '../../plugins/blame.ts'
import type { DevServerOptions, Middleware, MiddlewareEntry } from '../../types/dev-server.ts'
import { sendText } from '../network/send-text.ts'
import { pathOf, type DevProxy } from '../proxy/create-proxy.ts'
import { culprits } from '../../plugins/blame-middleware.ts'
import type { SessionPlan } from './plan-session.ts'

const FILES = ['webpack-dev-middleware', '@rspack/dev-middleware', 'express-static', 'serve-static']
const AFTER_FILES = ['connect-history-api-fallback', 'options-middleware']

/** Puts our middleware among the dev server's: its own files first, then the proxy, then the page. */
export function arrangeMiddlewares(
  { api, settings, bases }: SessionPlan,
  proxy: DevProxy,
): NonNullable<DevServerOptions['setupMiddlewares']> {
  const redirectToBase: Middleware = (request, response, next) => {
    const path = pathOf(request)
    const base = path === '/' ? bases[0] : bases.find((other) => other === `${path}/`)
    if (!base || bases.includes(path)) return next()
    response.writeHead(302, { location: base + request.url?.slice(path.length) }).end()
  }

  // The default handler would print a stack trace for a malformed path.
  const answerError = (error: unknown, request: IncomingMessage, response: ServerResponse) => {
    const { status = 500 } = Object(error) as { status?: number }
    if (status < 500 && STATUS_CODES[status])
      return sendText(response, status, STATUS_CODES[status])
    const owner = culprits.get(request)
    const fault = toToolError(owner ? blame(owner, error) : error)
    const message = `A middleware failed on ${pathOf(request)}: ${messageOf(error)}`
    reportError(new ToolError(message, { ...fault, cause: error }), api.logger)
    sendText(response, 500, messageOf(error))
  }
  // Connect and Express tell an error handler by its four parameters.
  Object.defineProperty(answerError, 'length', { value: 4 })

  return (middlewares, server) => {
    const isAfterFiles = ({ name = '' }: MiddlewareEntry): boolean => AFTER_FILES.includes(name)
    const at = middlewares.findIndex(isAfterFiles)
    // A rule's `bypass` may have turned the path into that of a file.
    const filesAgain = settings.routes.some(({ rule }) => rule.bypass)
      ? middlewares.slice(0, at).filter(({ name = '' }) => FILES.includes(name))
      : []
    const arranged = middlewares.toSpliced(
      at,
      0,
      { name: 'redirect-to-base', middleware: redirectToBase },
      { name: 'proxy', middleware: proxy.middleware },
      ...filesAgain,
    )
    const final = settings.passedOn.setupMiddlewares?.(arranged, server) ?? arranged
    return [...final, answerError as unknown as Middleware]
  }
}
