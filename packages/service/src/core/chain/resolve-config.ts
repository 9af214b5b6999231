import { createRequire } from 'node:module'
import { didYouMean, isRecord, isToolError, messageOf, ToolError } from '@tool/shared-utils'
import { merge } from 'webpack-merge'
import type { ChainStep, Owner, RawStep, Registry, Task } from '../plugin-api/registry.ts'
import { blame } from '../problems/blame.ts'
import type { Chain, RawConfig } from '../types/chain.ts'
import { chainStepsOf, inheritanceOf } from './tasks.ts'

interface ChainNode extends Record<string, unknown> {
  shorthands?: string[]
  extend?: (shorthands: string[]) => void
}

const isChainNode = (value: unknown): value is ChainNode =>
  typeof value === 'object' && value !== null && 'store' in value && 'batch' in value

/** A copy that can be changed freely, so that a task can be resolved more than once. */
function cloneChain(chain: Chain): Chain {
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

const NOT_DEFINED = /Cannot call \.tap\(\).* Call (optimization\.minimizer|plugin)\('(.*)'\)/

function hintFor(message: string, chain: Chain): string | undefined {
  if (message.endsWith('args must be an array of arguments')) {
    return 'Give a plugin its arguments as an array, and return that array from .tap().'
  }
  const [, kind, name] = NOT_DEFINED.exec(message) ?? []
  if (name === undefined) return undefined
  const { minimizers } = chain.optimization as unknown as { minimizers: Chain['plugins'] }
  const all = Object.entries((kind === 'plugin' ? chain.plugins : minimizers).entries() ?? {})
  const names = all.filter(([, plugin]) => plugin.has('plugin')).map(([other]) => other)
  const task = String(chain.get('name'))
  return (
    `${didYouMean(name, names)}At this point, task "${task}" has: ${names.join(', ') || 'none'}. ` +
    'The list depends on the task, mode and command, so test with .has() first.'
  )
}

/** Adds a hint to webpack-chain's errors about `.tap()`. */
function explainTap(error: unknown, chain: Chain): unknown {
  if (!isToolError(error)) return error
  const hint = hintFor(error.message, chain)
  return hint ? new ToolError(error.message, { ...error, hint, cause: error.cause }) : error
}

const require = createRequire(import.meta.url)

function callSync<T>(owner: Owner, call: () => T): T {
  try {
    const result = call()
    if (!(result instanceof Promise)) return result
    result.catch(() => undefined)
    throw new ToolError('A function that changes the webpack config cannot be async.', {
      code: 'ASYNC_CONFIG_FUNCTION',
      hint: 'Await what you need first: a plugin may be async, and so may a function that the config file exports.',
    })
  } catch (error) {
    throw blame(owner, error)
  }
}

/** The chain that a task's steps are applied to, and who supplied it. */
export function startChain(registry: Registry, name: string): { chain: Chain; owner: Owner } {
  const { chain: given, owner } = inheritanceOf(registry, name).at(-1)?.task as Task
  const Config = require('webpack-chain') as new () => Chain
  const chain = given ? cloneChain(given) : new Config()
  chain.name(name)
  return { chain, owner }
}

export function applyChainStep(chain: Chain, { owner, change }: ChainStep, task: string): void {
  try {
    callSync(owner, () => change(chain, { task }))
  } catch (error) {
    throw explainTap(error, chain)
  }
}

export function resolveChain(registry: Registry, task: string): Chain {
  const { chain } = startChain(registry, task)
  for (const step of chainStepsOf(registry, task)) applyChainStep(chain, step, task)
  return chain
}

export function toConfig(chain: Chain, task: string): RawConfig {
  try {
    return chain.toConfig()
  } catch (cause) {
    const [reason] = messageOf(cause).split('\nRequire stack')
    throw new ToolError(`The chain of task "${task}" is not valid: ${reason}`, {
      code: 'BAD_CHAIN',
      hint: 'Check the chainWebpack functions of your config and plugins.',
      cause,
    })
  }
}

/** Merging copies rules, which drops the hidden names that `inspect` finds them by. */
function restoreNames(from: unknown, to: unknown): void {
  if (Array.isArray(from) && Array.isArray(to)) {
    from.forEach((item, index) => restoreNames(item, to[index]))
  } else if (isRecord(from) && isRecord(to) && from !== to) {
    for (const name of ['__ruleNames', '__ruleTypes', '__useName']) {
      if (name in from && !(name in to)) Object.defineProperty(to, name, { value: from[name] })
    }
    for (const key of ['rules', 'oneOf', 'use']) restoreNames(from[key], to[key])
  }
}

export function applyRawStep(
  before: RawConfig,
  { owner, change }: RawStep,
  task: string,
): RawConfig {
  const extra =
    typeof change === 'function' ? callSync(owner, () => change(before, { task })) : change
  if (!isRecord(extra) || extra === before) return before
  // `{ ...config, x }` is a whole config: merging it would double every rule and plugin.
  const isWhole = (['plugins', 'module'] as const).some(
    (key) => typeof change === 'function' && before[key] && extra[key] === before[key],
  )
  if (isWhole) return extra
  const merged = merge(before, extra)
  restoreNames(before.module, merged.module)
  return merged
}

/** Turns a chain into a plain config, and applies the raw config functions. */
export function resolveRawConfig(registry: Registry, chain: Chain): RawConfig {
  const task = String(chain.get('name'))
  return registry.rawSteps.reduce(
    (config, step) => applyRawStep(config, step, task),
    toConfig(chain, task),
  )
}
