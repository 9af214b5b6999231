import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@tool/shared-utils'
import { nameOf, pickValue } from '../config-values.ts'

/** One of the innermost parts in which two values differ. */
export interface Difference {
  keys: string[]
  old: unknown
  new: unknown
}

/** A deep copy of a config's data, with the hidden chain names. Plugins become their options. */
export function snapshot(value: unknown, trail: unknown[] = []): unknown {
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value
  if (trail.includes(value)) return '[circular]'
  const copy = (item: unknown): unknown => snapshot(item, [...trail, value])
  if (Array.isArray(value)) return value.map(copy)
  const { __pluginName, __pluginPath, __pluginArgs, ...fields } = value as Record<string, unknown>
  const plugin = __pluginPath ?? value.constructor?.name
  const data = __pluginName
    ? { plugin, args: __pluginArgs }
    : { ...(!isRecord(value) && { class: plugin }), ...fields }
  const result = Object.fromEntries(Object.entries(data).map(([key, item]) => [key, copy(item)]))
  const name = nameOf(value, -1)
  return name === '-1' ? result : Object.defineProperty(result, '__useName', { value: name })
}

export function valueAt(value: unknown, keys: string[]): unknown {
  try {
    return pickValue(value as object, keys)
  } catch {
    return undefined
  }
}

// A function that is made anew on each run is still the same setting.
const comparable = (value: unknown): unknown =>
  typeof value === 'function' ? String(value) : value

const isList = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isRecord)

function partsOf(value: unknown): Map<string, unknown> | undefined {
  if (isList(value)) return new Map(value.map((item, index) => [nameOf(item, index), item]))
  return isRecord(value) ? new Map(Object.entries(value)) : undefined
}

export function differences(old: unknown, now: unknown, keys: string[] = []): Difference[] {
  const before = old === undefined ? new Map<string, unknown>() : partsOf(old)
  const after = partsOf(now)
  if (!before || !after) {
    const [a, b] = [old, now].map((x) => (Array.isArray(x) ? x.map(comparable) : comparable(x)))
    return isDeepStrictEqual(a, b) ? [] : [{ keys, old, new: now }]
  }
  const inner = [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
    differences(before.get(key), after.get(key), [...keys, key]),
  )
  const [from, to] = [[...before.keys()], [...after.keys()]]
  const isMoved = isList(old) && inner.length === 0 && !isDeepStrictEqual(from, to)
  return isMoved ? [{ keys, old: from, new: to }] : inner
}
