import { createRequire } from 'node:module'
import { isRecord, messageOf, ToolError } from '@tool/shared-utils'
import { merge } from 'webpack-merge'
import { blame } from '../plugins/blame.ts'
import type { Owner, Registry } from '../plugins/registry.ts'
import type { Chain, RawConfig } from '../types/chain.ts'
import { cloneChain } from './clone-chain.ts'
import { unknownTaskError } from './select-tasks.ts'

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

/** A task's own chain, then registered options, then chain functions. */
export function resolveChain(registry: Registry, task: string): Chain {
  const registered = registry.tasks.get(task)
  if (!registered) throw unknownTaskError(registry, task)
  const { owner, chain: source } = registered
  const Config = require('webpack-chain') as new () => Chain
  const chain = typeof source === 'object' ? cloneChain(source) : new Config()
  if (typeof source === 'function') callSync(owner, () => source(chain, { task }))
  chain.name(task)
  for (const step of [...registry.optionSteps, ...registry.chainSteps]) {
    if ((step.task ?? task) === task) callSync(step.owner, () => step.change(chain, { task }))
  }
  return chain
}

function toConfig(chain: Chain, task: string): RawConfig {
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

/** Turns a chain into a plain config, and applies the raw config functions. */
export function resolveRawConfig(registry: Registry, chain: Chain): RawConfig {
  const task = String(chain.get('name'))
  let config = toConfig(chain, task)
  for (const { owner, change } of registry.rawSteps) {
    const before = config
    const extra =
      typeof change === 'function' ? callSync(owner, () => change(before, { task })) : change
    if (!isRecord(extra) || extra === before) continue
    // `{ ...config, x }` is a whole config: merging it would double every rule and plugin.
    const isWhole = (['plugins', 'module'] as const).some(
      (key) => typeof change === 'function' && before[key] && extra[key] === before[key],
    )
    config = isWhole ? extra : merge(before, extra)
    if (!isWhole) restoreNames(before.module, config.module)
  }
  return config
}
