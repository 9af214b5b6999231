import path from 'node:path'
import { didYouMean, ToolError } from '@tool/shared-utils'
import { pluginPath } from '../own-files.ts'
import { expectType } from '../plugin-api/expect-type.ts'
import type { ChainStep, Owner, Registry, Task } from '../plugin-api/registry.ts'
import { blame, isBuiltIn } from '../problems/blame.ts'
import type { Chain, ChainFunction, RawConfig } from '../types/chain.ts'
import { PLUGIN } from './chain-names.ts'

export function unknownTaskError(registry: Registry, name: string, usage = false): ToolError {
  const names = [...registry.tasks.keys()]
  return new ToolError(`There is no task named "${name}".`, {
    code: 'UNKNOWN_TASK',
    hint: `${didYouMean(name, names)}Tasks: ${names.join(', ') || 'none'}.`,
    usage,
  })
}

/** The tasks that `--task` names, or all of them. */
export function selectTasks(registry: Registry, wanted: string[]): [string, ...string[]] {
  const unknown = wanted.find((name) => !registry.tasks.has(name))
  if (unknown !== undefined) throw unknownTaskError(registry, unknown, true)
  const [first, ...rest] = [...registry.tasks.keys()].filter(
    (name) => wanted.length === 0 || wanted.includes(name),
  )
  if (first !== undefined) return [first, ...rest]
  throw new ToolError('There is nothing to build: every task was cancelled.', {
    code: 'NO_TASKS',
    hint: 'A plugin that calls cancelTask has to add a task of its own with registerTask.',
  })
}

/** A task, and then the tasks that it extends, each with the steps that name it. */
export function inheritanceOf(
  registry: Registry,
  name: string,
): { task: Task; steps: ChainStep[] }[] {
  if (!registry.tasks.has(name)) throw unknownTaskError(registry, name)
  const inheritance: ReturnType<typeof inheritanceOf> = []
  for (let at: string | undefined = name; at !== undefined;) {
    const child = inheritance.at(-1)?.task
    // A cancelled task is not built, but other tasks may still extend it.
    const cancelled = registry.cancelledTasks.get(at)
    const live = registry.tasks.get(at)
    const isFree = (task?: Task): boolean => !inheritance.some((item) => item.task === task)
    const task: Task | undefined = [live, cancelled?.task].find((item) => item && isFree(item))
    if (!task) {
      const error = live
        ? new ToolError(`The task "${at}" extends itself.`, {
            code: 'TASK_CYCLE',
            hint: 'Let one of the tasks start from an empty chain, or from "app".',
          })
        : unknownTaskError(registry, at)
      throw child ? blame(child.owner, error) : error
    }
    const named = registry.chainSteps.filter((step) => step.task === at)
    const isLive = task === live
    inheritance.push({
      task,
      steps: isLive ? named : [...(cancelled?.steps ?? []), ...(live ? [] : named)],
    })
    at = task.base
  }
  return inheritance
}

/** What makes a task's chain, in order: its bases, itself, registered options, chain functions. */
export function chainStepsOf(registry: Registry, name: string): ChainStep[] {
  const [own, ...bases] = inheritanceOf(registry, name)
  const later = registry.chainSteps.filter((step) => (step.task ?? name) === name)
  // The built-in rules run early, so that a registered config key can change them.
  const rules = later.filter((step) => isBuiltIn(step.owner) && step.task === name)
  return [
    ...bases.toReversed().flatMap(({ task, steps }) => [...task.steps, ...steps]),
    ...(own?.task.steps ?? []),
    ...rules,
    ...registry.optionSteps,
    ...later.filter((step) => !rules.includes(step)),
  ]
}

const NODE_TARGET = /^((async-)?node|electron[\d.]*-(main|preload))/

export const isForNode = ({ target }: Pick<RawConfig, 'target'>): boolean =>
  [target].flat().some((name) => NODE_TARGET.test(String(name)))

/**
 * Removes from an inherited chain what two tasks cannot share: entries, pages and output folder.
 */
function keepRulesOnly(chain: Chain, task: string): void {
  chain.entryPoints.clear()
  chain.optimization.delete('splitChunks').delete('runtimeChunk')
  for (const [name, plugin] of Object.entries(chain.plugins.entries() ?? {})) {
    const file: unknown = plugin.get('plugin')
    const define = pluginPath('define')
    const isOurs = typeof file === 'string' && path.dirname(file) === path.dirname(define)
    if (isOurs && file !== define) chain.plugins.delete(name)
  }
  const folder: unknown = chain.output.get('path')
  if (typeof folder === 'string') chain.output.path(path.join(folder, task))
  // No page links to these entry files, so their names must be predictable.
  chain.output.filename('[name].js').set('cssFilename', '[name].css')
  const uniqueName: unknown = chain.output.get('uniqueName')
  if (typeof uniqueName === 'string') chain.output.set('uniqueName', `${uniqueName}-${task}`)
}

/** A browser's `process.env` is fixed at build time. Code for Node has to see the real one. */
function keepRuntimeProcessEnv(chain: Chain): void {
  const target = chain.get('target') as RawConfig['target']
  if (!isForNode({ target }) || !chain.plugins.has(PLUGIN.DEFINE)) return
  chain.plugin(PLUGIN.DEFINE).tap(([definitions]) => {
    const { 'process.env': env, ...rest } = definitions as Record<string, { NODE_ENV?: string }>
    return [env?.NODE_ENV ? { 'process.env.NODE_ENV': env.NODE_ENV, ...rest } : rest]
  })
}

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
    steps: toSteps((chain, { task }) => keepRulesOnly(chain, task), fill, keepRuntimeProcessEnv),
  }
}
