import type { Handlers } from '../protocol/calls.ts'
import type { FieldValues } from '../protocol/state.ts'
import type { Workspace } from './open-workspace.ts'

export function taskCalls(
  workspace: Workspace,
): Pick<Handlers, keyof Handlers & `tasks.${string}`> {
  const { tasks, plugins, project, storage, store, surroundings } = workspace
  function lastValues(name: string): FieldValues | undefined {
    const { tasks: all = {} } =
      storage.read().projects.find(({ root }) => root === project().root) ?? {}
    return Object.hasOwn(all, name) ? all[name] : undefined
  }
  return {
    async 'tasks.form'({ name, values }) {
      const host = await plugins.host()
      const form = await host.taskForm({ name, values: values ?? lastValues(name) })
      if (!values) plugins.tell(({ hook }) => hook({ name: 'onTaskOpen', details: { name } }))
      return form
    },
    'tasks.log': ({ name }) => tasks.find(project().root, name)?.log ?? '',
    async 'tasks.run'({ name, values = lastValues(name) }) {
      const { root } = project()
      const prepared = await (await plugins.host()).prepareTask({ name, values })
      workspace.assertOpen(root)
      const [file = '', ...args] = prepared.command
      workspace.remember(
        (stored) => (stored.tasks = { ...stored.tasks, [name]: prepared.remembered }),
      )
      const task = tasks.start(root, name, {
        file,
        args,
        env: { ...surroundings.env, ...prepared.env },
      })
      const details = { name, args: prepared.args, pid: task.pid }
      plugins.tell((host) => host.taskStarted(details))
      void task.ended.then((end) => {
        if (store.state.project?.root !== root) return
        plugins.tell((host) => host.taskEnded({ ...details, ...end }))
      })
    },
    'tasks.stop': async ({ name }) => void (await tasks.find(project().root, name)?.stop()),
  }
}
