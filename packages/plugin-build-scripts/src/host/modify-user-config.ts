import { isRecord, ToolError } from '@tool/shared-utils'
import type { Callback, Values } from './types.ts'

/** Lists are joined, plain objects are merged, and anything else is replaced. */
export function mergeDeep(old: unknown, next: unknown): unknown {
  if (Array.isArray(old) && Array.isArray(next)) return [old, next].flat()
  if (!isRecord(old) || !isRecord(next)) return next
  const merged = Object.entries(next).map(([key, value]) => [key, mergeDeep(old[key], value)])
  return { ...old, ...Object.fromEntries(merged) }
}

const refusal = (message: string, hint: string): ToolError =>
  new ToolError(message, { code: 'BAD_PLUGIN', hint })

function holderOf(config: Values, keys: string[]): Values {
  return keys.reduce((holder, key) => {
    const child = Object.hasOwn(holder, key) ? holder[key] : undefined
    return (typeof child === 'object' && child !== null ? child : (holder[key] = {})) as Values
  }, config)
}

export function modifyUserConfig(
  config: Values,
  target: string | Callback,
  value?: unknown,
  options?: { deepmerge?: boolean },
): void {
  const assign = (holder: Values, key: string, next: unknown): void => {
    holder[key] = options?.deepmerge ? mergeDeep(holder[key], next) : next
  }
  if (typeof target === 'function') {
    const changes = target(config)
    if (!isRecord(changes)) {
      throw refusal('The function of modifyUserConfig gave no object.', 'Return the keys to set.')
    }
    for (const [key, next] of Object.entries(changes)) {
      if (key !== 'plugins') assign(config, key, next)
    }
    return
  }
  if (target === 'plugins') {
    throw refusal('modifyUserConfig cannot change "plugins".', 'List them in the build config.')
  }
  const keys = target.split('.')
  const last = keys.pop() as string
  const holder = holderOf(config, keys)
  assign(holder, last, typeof value === 'function' ? (value as Callback)(holder[last]) : value)
}
