import { chainStepsOf } from '../../chain/chain-steps.ts'
import { applyChainStep, applyRawStep, startChain, toConfig } from '../../chain/resolve-config.ts'
import { isBuiltIn } from '../../plugins/blame.ts'
import type { Owner, Registry } from '../../plugins/registry.ts'
import type { RawConfig } from '../../types/chain.ts'
import { callSite, type Site } from './call-site.ts'
import { differences, snapshot, valueAt } from './compare-values.ts'
import { previewChain, watchChains, watchObject, type OnWrite } from './watch-writes.ts'

export interface Step {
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
  /** Notes what the next step, which is given the returned view, does to the config. */
  begin: (step: Step) => RawConfig
  end: () => void
}

/** Resolves a task as a build does, and notes each change of the value at `keys`. */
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
