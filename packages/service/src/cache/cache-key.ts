import { createHash } from 'node:crypto'
import type { RawConfig } from '../types/chain.ts'
import type { Setup } from './read-setup.ts'

/** Beyond this, a plugin holds on to a whole program, and its state is no use as a key. */
const MOST_OBJECTS = 50_000

/** Names the cache of a task. There is none for a config whose meaning cannot be told. */
export function cacheKey(config: RawConfig, setup: Setup): string | undefined {
  const parts = [setup.digest]
  const seen = new Map<object, number>()
  const queue: unknown[] = [config]
  let holdsFunction = false
  for (const value of queue) {
    if (typeof value === 'function') {
      holdsFunction = true
      parts.push(Function.prototype.toString.call(value))
    } else if (typeof value !== 'object' || value === null) {
      parts.push(`${typeof value} ${String(value)}`)
    } else if (seen.has(value)) {
      parts.push(`seen ${seen.get(value)}`)
    } else {
      if (seen.set(value, seen.size).size > MOST_OBJECTS) return undefined
      const { label, children } = open(value)
      parts.push(label)
      for (const child of children) queue.push(child)
    }
  }
  // A function's text does not show what it has closed over.
  if (holdsFunction && setup.readsTheWorld) return undefined
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20)
}

function open(value: object): { label: string; children: unknown[] } {
  if (value instanceof RegExp || value instanceof URL) return { label: `${value}`, children: [] }
  if (value instanceof Date) return { label: 'Date', children: [value.getTime()] }
  if (value instanceof Uint8Array) {
    return { label: 'bytes', children: [Buffer.from(value).toString('base64')] }
  }
  if (value instanceof Map || value instanceof Set) {
    return { label: `collection ${value.size}`, children: [...value] }
  }
  // By descriptor, since a getter may load code or throw.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value))
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor?.name
  return {
    label: JSON.stringify([type, fields.map(([name]) => name)]),
    children: fields.map(
      ([, field]): unknown => field.value ?? Reflect.get(field, 'get') ?? field.value,
    ),
  }
}
