import { createRequire } from 'node:module'
import { isRecord } from '@tool/shared-utils'
import {
  applyChainStep,
  applyRawStep,
  startChain,
  toConfig,
} from '../../../core/chain/resolve-config.ts'
import { chainStepsOf } from '../../../core/chain/tasks.ts'
import type { Owner, Registry } from '../../../core/plugin-api/registry.ts'
import { isBuiltIn } from '../../../core/problems/blame.ts'
import type { Chain, RawConfig } from '../../../core/types/chain.ts'
import { differences, snapshot, valueAt } from './compare-values.ts'
import { callSite, type Site } from './journal.ts'

type Method = (this: unknown, ...args: unknown[]) => unknown
type Class = { prototype: Record<string, Method> }

/** Called after a write, with the function whose caller made it. */
type OnWrite = (callee: (...args: never[]) => unknown) => void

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
function watchChains(onWrite: OnWrite, work: () => void): void {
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
function previewChain(chain: Chain): unknown {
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
function watchObject<T extends object>(root: T, onWrite: OnWrite): T {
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

interface Step {
  owner: Owner
  /** The API member or hook that it came through. */
  via: string
  /** The registered key, or `--flag`, that it applies. */
  option?: string
}

export interface Write {
  step: Step
  /** The step's place among the outcomes. */
  index: number
  /** Absent when no single statement made the change, as with an object that is merged in. */
  site?: Site
  old: unknown
  new: unknown
}

export interface Trace {
  config: RawConfig
  writes: Write[]
  /** The value after each step. */
  outcomes: unknown[]
  /** Starts recording a step. Returns a proxy of the config, for that step to change. */
  begin: (step: Step) => RawConfig
  end: () => void
}

/** Resolves a task as a build does, and records each change of the value at `keys`. */
export function traceTask(registry: Registry, task: string, keys: string[], byLine = true): Trace {
  let step: Step | undefined
  let value: unknown
  let read = (): unknown => previewChain(chain)

  function check(callee?: Parameters<OnWrite>[0]): void {
    if (!step || (callee && !byLine)) return
    const now = valueAt(snapshot(read()), keys)
    if (differences(value, now).length === 0) return
    const isOurs = isBuiltIn(step.owner)
    const site = callee && callSite(callee, isOurs)
    const last = trace.writes.at(-1)
    const isSameLine = last?.site?.file === site?.file && last?.site?.line === site?.line
    if (last?.step === step && (isOurs || isSameLine)) last.new = now
    else trace.writes.push({ step, index: trace.outcomes.length, site, old: value, new: now })
    value = now
  }

  const trace: Trace = {
    config: {},
    writes: [],
    outcomes: [],
    begin(next) {
      step = next
      return (trace.config = watchObject(trace.config, (at) => step === next && check(at)))
    },
    end() {
      check()
      trace.outcomes.push(value)
      step = undefined
    },
  }

  const steps = chainStepsOf(registry, task)
  const { chain, owner } = startChain(registry, task)
  step = { owner, via: 'registerTask' }
  trace.end()
  for (const next of steps) {
    step = { ...next, via: next.via ?? 'chainWebpack' }
    watchChains(check, () => applyChainStep(chain, next, task))
    trace.end()
  }
  trace.config = toConfig(chain, task)
  read = () => trace.config
  value = valueAt(snapshot(trace.config), keys)
  for (const next of registry.rawSteps) {
    const view = trace.begin({ owner: next.owner, via: 'configureWebpack' })
    trace.config = applyRawStep(view, next, task)
    trace.end()
  }
  return trace
}
