import { isRecord } from '@tool/shared-utils'
import type { Chain } from '../types/chain.ts'

interface ChainNode extends Record<string, unknown> {
  shorthands?: string[]
  extend?: (shorthands: string[]) => void
}

const isChainNode = (value: unknown): value is ChainNode =>
  typeof value === 'object' && value !== null && 'store' in value && 'batch' in value

/** A copy that can be changed freely, so that a task can be resolved more than once. */
export function cloneChain(chain: Chain): Chain {
  const copies = new Map<unknown, unknown>()
  const clone = (value: unknown): unknown => {
    if (copies.has(value)) return copies.get(value)
    if (Array.isArray(value)) return value.map(clone)
    if (value instanceof Set) return new Set([...value].map(clone))
    if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, clone(item)]))
    if (!isChainNode(value) && !isRecord(value)) return value
    const copy = Object.create(Object.getPrototypeOf(value) as object | null) as ChainNode
    copies.set(value, copy)
    for (const [key, item] of Object.entries(value)) copy[key] = clone(item)
    // Shorthand methods are closures over the node that they were made for.
    if (isChainNode(value) && copy.shorthands) copy.extend?.(copy.shorthands)
    return copy
  }
  return clone(chain) as Chain
}
