import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'

interface Named {
  __ruleNames?: string[]
  __useName?: string
  __pluginName?: string
}

/** The chain name of a rule, use or plugin. Those from raw config have only their index. */
export function nameOf(item: unknown, index: number): string {
  const named = (item ?? {}) as Named
  return named.__useName ?? named.__pluginName ?? named.__ruleNames?.at(-1) ?? String(index)
}

function childrenOf(value: unknown): Map<string, unknown> {
  if (Array.isArray(value)) return new Map(value.map((item, index) => [nameOf(item, index), item]))
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : [])
}

export const splitPath = (path: string): string[] => path.split(/[.[\]]/).filter(Boolean)

/** Follows keys, indexes and chain names into a config. */
export function pickValue(config: object, keys: string[]): unknown {
  let value: unknown = config
  for (let at = 0; at < keys.length;) {
    const own = childrenOf(value)
    // A key may hold dots or brackets itself, as `process.env` and `.js` do.
    const normalized = [...own].map(([name, item]) => [splitPath(name).join('.'), item] as const)
    const children = new Map([...normalized, ...own])
    const end = keys.findLastIndex(
      (_, i) => i >= at && children.has(keys.slice(at, i + 1).join('.')),
    )
    const key = keys[at] ?? ''
    if (end >= 0) value = children.get(keys.slice(at, end + 1).join('.'))
    else if (Array.isArray(value) && Object.hasOwn(value, key)) value = value[Number(key)]
    else {
      const names = [...own.keys()]
      const parent = keys.slice(0, at).join('.') || 'The config'
      throw new ToolError(`${parent} has no "${key}".`, {
        code: 'UNKNOWN_PATH',
        hint:
          names.length > 0 ? `${didYouMean(key, names)}It has: ${names.join(', ')}.` : undefined,
        usage: true,
      })
    }
    at = Math.max(at, end) + 1
  }
  return value
}

interface ChainPlugin {
  __pluginName?: string
  __pluginPath?: string | null
  __pluginArgs?: unknown[]
}

/** A config as JSON can hold it: patterns and functions as source, plugins by name and options. */
export function toJsonValue(value: unknown, trail: unknown[] = []): unknown {
  if (['function', 'bigint'].includes(typeof value) || value instanceof RegExp) return String(value)
  if (typeof value !== 'object' || value === null) return value
  if (trail.includes(value)) return '[circular]'
  const convert = (item: unknown): unknown => toJsonValue(item, [...trail, value])
  if (Array.isArray(value)) return value.map(convert)
  const { __pluginName: name, __pluginPath: path, __pluginArgs: args } = value as ChainPlugin
  if (name) return { name, plugin: path ?? value.constructor.name, args: convert(args) }
  const entries = Object.entries(value).map(([key, item]) => [key, convert(item)] as const)
  return {
    ...(!isRecord(value) && { class: value.constructor.name }),
    ...Object.fromEntries(entries),
  }
}
