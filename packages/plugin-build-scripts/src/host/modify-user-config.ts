import { mergeValues, type Callback, type Settings } from '@tool/compat'
import { isRecord, ToolError } from '@tool/shared-utils'

const refusal = (message: string, hint: string): ToolError =>
  new ToolError(message, { code: 'BAD_PLUGIN', hint })

function holderOf(config: Settings, keys: string[]): Settings {
  return keys.reduce((holder, key) => {
    const child = Object.hasOwn(holder, key) ? holder[key] : undefined
    return (typeof child === 'object' && child !== null ? child : (holder[key] = {})) as Settings
  }, config)
}

export function modifyUserConfig(
  config: Settings,
  target: string | Callback,
  value?: unknown,
  options?: { deepmerge?: boolean },
): void {
  const assign = (holder: Settings, key: string, next: unknown): void => {
    holder[key] = options?.deepmerge ? mergeValues(holder[key], next) : next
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
