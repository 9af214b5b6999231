import { METHODS, type IncomingMessage } from 'node:http'
import type { Owner } from '../plugin-api/registry.ts'

type Callable = (...args: unknown[]) => unknown

const ADDERS = ['use', 'all', 'route', ...METHODS.map((method) => method.toLowerCase())]

/**
 * The owner of the middleware in which a request failed. Error handlers get the error unchanged.
 */
export const failedMiddlewareOwners: WeakMap<IncomingMessage, Owner> = new WeakMap()

function watchHandler(owner: Owner, handler: unknown): unknown {
  if (Array.isArray(handler)) return handler.map((item) => watchHandler(owner, item))
  // Express has to see a whole app as it is, to mount it.
  if (typeof handler !== 'function' || ('handle' in handler && 'set' in handler)) return handler
  const watched = async (...args: unknown[]): Promise<void> => {
    const [request, , next] = args.slice(-3) as [IncomingMessage, unknown, Callable]
    const pass = (error?: unknown): void => {
      const isPassedOn = args.length === 4 && error === args[0]
      if (error && error !== 'route' && !isPassedOn) failedMiddlewareOwners.set(request, owner)
      next(error)
    }
    try {
      await (handler as Callable)(...args.slice(0, -1), pass)
    } catch (error) {
      // Express 4 would let the rejection of an async handler end the process.
      pass(error || new Error('It failed without a reason.'))
    }
  }
  // Express recognises an error handler by its four parameters.
  return Object.defineProperty(watched, 'length', { value: handler.length })
}

/** Wraps the dev server's app for one plugin, so that errors in its handlers name that plugin. */
export function blameMiddleware<App extends object>(owner: Owner, app: App): App {
  const view: App = new Proxy(app, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key)
      if (typeof member !== 'function' || !ADDERS.includes(String(key))) return member
      return (...args: unknown[]) => {
        const result: unknown = member.apply(target, watchHandler(owner, args))
        if (key === 'route') return blameMiddleware(owner, result as object)
        return result === target ? view : result
      }
    },
  })
  return view
}
