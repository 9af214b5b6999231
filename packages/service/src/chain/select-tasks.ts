import { didYouMean, ToolError } from '@tool/shared-utils'
import type { Registry } from '../plugins/registry.ts'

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
