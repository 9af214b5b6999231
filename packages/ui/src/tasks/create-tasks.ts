import { ToolError } from '@tool/shared-utils'
import type { Store } from '../app/create-store.ts'
import type { TaskRun } from '../protocol/state.ts'
import { startTask, type Task, type TaskCommand } from './start-task.ts'

/** The tasks of all projects. They go on when another project is opened. */
export interface Tasks {
  start: (root: string, name: string, command: TaskCommand) => Task
  find: (root: string, name: string) => Task | undefined
  running: (root: string) => Task[]
  runs: (root: string) => Record<string, TaskRun>
  /** Stops the tasks of one project, or of all. */
  stop: (root?: string) => Promise<unknown>
}

interface Listeners {
  change: () => void
  /** Only for the open project. */
  message: (task: string, data: unknown) => void
}

export function createTasks(store: Store, on: Listeners): Tasks {
  const projects = new Map<string, Map<string, Task>>()
  const of = (root: string): Map<string, Task> => projects.get(root) ?? new Map<string, Task>()
  const running = (root: string): Task[] => [...of(root).values()].filter(({ run }) => !run.endedAt)

  return {
    running,
    find: (root, name) => of(root).get(name),
    runs: (root) => Object.fromEntries([...of(root)].map(([name, { run }]) => [name, run])),
    stop: (root) =>
      Promise.all(
        (root ? [root] : [...projects.keys()]).flatMap(running).map(({ stop }) => stop()),
      ),
    start(root, name, command) {
      if (running(root).some((task) => task === of(root).get(name))) {
        throw new ToolError(`${name} is running already.`, { code: 'BUSY' })
      }
      const isOpen = (): boolean => store.state.project?.root === root
      const show = (text: string, isFirst = false): void => {
        if (isOpen()) store.emit({ type: 'log', task: name, text, isFirst })
      }
      const task = startTask(root, command, {
        change: on.change,
        output: show,
        message: (data) => isOpen() && on.message(name, data),
      })
      projects.set(root, of(root).set(name, task))
      show('', true)
      on.change()
      return task
    },
  }
}
