import { freeProcessEnv, keepRulesOnly } from '../chain/keep-rules-only.ts'
import type { Chain, ChainFunction } from '../types/chain.ts'
import { expectType } from './expect-type.ts'
import type { Owner, Task } from './registry.ts'

/** Reads the arguments of `registerTask` that follow the name. */
export function toTask(owner: Owner, source: unknown, fill: ChainFunction | undefined): Task {
  const toSteps = (...changes: (ChainFunction | undefined)[]) =>
    changes.flatMap((change) => (change ? { owner, change, via: 'registerTask' } : []))
  expectType('registerTask', source, 'function', 'object', 'undefined')
  expectType('registerTask', fill, 'function', 'undefined')
  if (typeof source !== 'object') return { owner, steps: toSteps(source as ChainFunction, fill) }
  const { toConfig, extends: base } = source as { toConfig?: unknown; extends?: string }
  if (typeof toConfig === 'function') return { owner, chain: source as Chain, steps: toSteps(fill) }
  expectType('"extends" in registerTask, which takes no plain config,', base, 'string')
  return {
    owner,
    base,
    steps: toSteps((chain, { task }) => keepRulesOnly(chain, task), fill, freeProcessEnv),
  }
}
