import { isRecord } from '@tool/shared-utils'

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
