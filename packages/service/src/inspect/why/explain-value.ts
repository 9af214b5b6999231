import { selectTasks } from '../../chain/select-tasks.ts'
import { selectEngine } from '../../engines/select-engine.ts'
import { callAs } from '../../plugins/blame.ts'
import { callHook } from '../../plugins/call-hook.ts'
import { nameOf, pickValue, splitPath } from '../pick-value.ts'
import { snapshot, valueAt } from './compare-values.ts'
import { describeWrite, type ValueChange } from './describe-write.ts'
import { findCauses } from './find-causes.ts'
import type { Journal } from './journal.ts'
import { traceTask } from './trace-task.ts'

const isIndex = (key: string): boolean => /^\d+$/.test(key)

/** How a value of one task's config came about. */
export interface Explanation {
  task: string
  path: string
  value: unknown
  changes: ValueChange[]
}

/** An index means the item that ends up there, which had other places on the way. */
function withNames(config: unknown, keys: string[]): string[] {
  return keys.map((key, at) => {
    const list = valueAt(config, keys.slice(0, at))
    return Array.isArray(list) && isIndex(key) ? nameOf(list[Number(key)], Number(key)) : key
  })
}

/** Explains the value in each selected task. Fails if none ever had it. */
export async function explainValue(journal: Journal, path: string): Promise<Explanation[]> {
  const { project } = journal
  const { registry, commandLine } = project
  const keys = splitPath(path)
  selectEngine(project)
  await callHook(registry, 'beforeConfig', { tasks: selectTasks(registry, commandLine.tasks) })
  const runs = selectTasks(registry, commandLine.tasks).map((task) => {
    const named = keys.some(isIndex)
      ? withNames(snapshot(traceTask(registry, task, keys, false).config), keys)
      : keys
    return { task, keys: named, trace: traceTask(registry, task, named) }
  })
  for (const { name, owner, listener } of registry.listeners) {
    if (name !== 'afterConfig') continue
    const step = { owner, via: name }
    const tasks = runs.map(({ task, trace }) => ({ name: task, config: trace.begin(step) }))
    await callAs(owner, () => listener({ tasks } as never))
    runs.forEach(({ trace }, index) => {
      trace.config = tasks[index]?.config ?? trace.config
      trace.end()
    })
  }
  if (runs.every(({ trace }) => trace.writes.length === 0))
    pickValue(snapshot(runs[0]?.trace.config) as object, keys)

  return runs.map((run) => {
    const value = valueAt(snapshot(run.trace.config), run.keys)
    const changes = [...findCauses(project, run)].map(([write, causes]) =>
      describeWrite(journal, write, { keys: run.keys, causes }),
    )
    return { task: run.task, path, value, changes }
  })
}
