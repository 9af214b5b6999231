import { createRequire } from 'node:module'
import { isRecord } from '@tool/shared-utils'
import type { Chain } from '../../types/chain.ts'

type Method = (this: unknown, ...args: unknown[]) => unknown
type Class = { prototype: Record<string, Method> }

/** Called after a write, with the function whose caller made it. */
export type OnWrite = (callee: (...args: never[]) => unknown) => void

const require = createRequire(import.meta.url)
const prototypeOf = (name: string) => (require(`webpack-chain/src/${name}`) as Class).prototype
const WRITERS = ['set', 'add', 'prepend', 'delete', 'clear', 'merge', 'before', 'after']

function replacing<T>(patches: [Class['prototype'], string, Method][], work: () => T): T {
  const saved = patches.map(([on, name]) => Object.getOwnPropertyDescriptor(on, name))
  for (const [on, name, method] of patches) on[name] = method
  try {
    return work()
  } finally {
    patches.forEach(([on, name], index) => {
      const descriptor = saved[index]
      if (descriptor) Object.defineProperty(on, name, descriptor)
      else delete on[name]
    })
  }
}

/** Reports each write to any chain during `work`. */
export function watchChains(onWrite: OnWrite, work: () => void): void {
  let depth = 0
  const patches = ['ChainedMap', 'ChainedSet', 'Rule', 'Use', 'Plugin'].flatMap((kind) => {
    const on = prototypeOf(kind)
    return WRITERS.flatMap((name): Parameters<typeof replacing>[0] => {
      const write = on[name]
      if (!write) return []
      const watched: Method = function (...args) {
        depth++
        try {
          const result = write.apply(this, args)
          if (depth === 1) onWrite(watched)
          return result
        } finally {
          depth--
        }
      }
      return [[on, name, watched]]
    })
  })
  replacing(patches, work)
}

/** A half-made chain as a config, without loading or constructing its plugins. */
export function previewChain(chain: Chain): unknown {
  function describe(this: unknown): unknown {
    const node = this as { name: string; get(key: string): unknown }
    const plugin = node.get('plugin') as string | object | undefined
    const made = typeof plugin === 'object' ? plugin.constructor : plugin
    const __pluginPath = typeof made === 'function' ? made.name : made
    return plugin ? { __pluginName: node.name, __pluginPath, __pluginArgs: node.get('args') } : {}
  }
  return replacing([[prototypeOf('Plugin'), 'toConfig', describe]], () => chain.toConfig())
}

/** A view of plain data that reports each write, at any depth. */
export function watchObject<T extends object>(root: T, onWrite: OnWrite): T {
  const views = new WeakMap<object, object>()
  const handler = {
    get(target: object, key: string | symbol): unknown {
      const value: unknown = Reflect.get(target, key)
      const isData = Array.isArray(value) || isRecord(value)
      return isData && Object.getOwnPropertyDescriptor(target, key)?.writable ? view(value) : value
    },
    set: function set(target: object, key: string | symbol, value: unknown): boolean {
      const isDone = Reflect.set(target, key, value)
      onWrite(set)
      return isDone
    },
    deleteProperty: function remove(target: object, key: string | symbol): boolean {
      const isDone = Reflect.deleteProperty(target, key)
      onWrite(remove)
      return isDone
    },
  }
  function view(target: object): object {
    const found = views.get(target) ?? new Proxy(target, handler)
    views.set(target, found).set(found, found)
    return found
  }
  return view(root) as T
}
