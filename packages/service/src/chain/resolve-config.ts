import { createRequire } from 'node:module'
import { isRecord, messageOf, ToolError } from '@tool/shared-utils'
import { merge } from 'webpack-merge'
import { blame } from '../plugins/blame.ts'
import type { ChainStep, Owner, RawStep, Registry, Task } from '../plugins/registry.ts'
import type { Chain, RawConfig } from '../types/chain.ts'
import { chainStepsOf, lineageOf } from './chain-steps.ts'
import { cloneChain } from './clone-chain.ts'
import { explainTap } from './explain-tap.ts'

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
  const { chain: given, owner } = lineageOf(registry, name).at(-1)?.task as Task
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
