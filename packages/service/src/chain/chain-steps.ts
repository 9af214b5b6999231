import { ToolError } from '@tool/shared-utils'
import { blame, isBuiltIn } from '../plugins/blame.ts'
import type { ChainStep, Registry, Task } from '../plugins/registry.ts'
import { unknownTaskError } from './select-tasks.ts'

/** A task, and then the tasks that it extends, each with the steps that name it. */
export function lineageOf(registry: Registry, name: string): { task: Task; steps: ChainStep[] }[] {
  if (!registry.tasks.has(name)) throw unknownTaskError(registry, name)
  const lineage: ReturnType<typeof lineageOf> = []
  for (let at: string | undefined = name; at !== undefined;) {
    const child = lineage.at(-1)?.task
    // A cancelled task is not built, but others may still start from it.
    const cancelled = registry.cancelledTasks.get(at)
    const live = registry.tasks.get(at)
    const isFree = (task?: Task): boolean => !lineage.some((item) => item.task === task)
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
    lineage.push({
      task,
      steps: isLive ? named : [...(cancelled?.steps ?? []), ...(live ? [] : named)],
    })
    at = task.base
  }
  return lineage
}

/** What makes a task's chain, in order: its bases, itself, registered options, chain functions. */
export function chainStepsOf(registry: Registry, name: string): ChainStep[] {
  const [own, ...bases] = lineageOf(registry, name)
  const later = registry.chainSteps.filter((step) => (step.task ?? name) === name)
  // The built-in rules are the task's own, so that a registered key finds them there.
  const rules = later.filter((step) => isBuiltIn(step.owner) && step.task === name)
  return [
    ...bases.toReversed().flatMap(({ task, steps }) => [...task.steps, ...steps]),
    ...(own?.task.steps ?? []),
    ...rules,
    ...registry.optionSteps,
    ...later.filter((step) => !rules.includes(step)),
  ]
}
