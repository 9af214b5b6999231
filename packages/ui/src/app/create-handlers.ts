import { dirname } from 'node:path'
import { findProjectRoot, toShortId } from '@tool/shared-utils'
import { inspectProject, type JobRequest } from '../jobs/create-jobs.ts'
import type { Handlers } from '../protocol/calls.ts'
import type { FieldValues } from '../protocol/state.ts'
import { listFolder, requireFolder } from './list-folder.ts'
import type { Workspace } from './open-workspace.ts'

function taskCalls(workspace: Workspace): Pick<Handlers, keyof Handlers & `tasks.${string}`> {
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

const VERBS = { add: 'Add', invoke: 'Configure', upgrade: 'Upgrade', remove: 'Remove' }
const PROJECT_COMMANDS = {
  undo: { title: 'Undo the last change', name: 'undo' },
  adopt: { title: 'Adopt this project', name: 'adopt' },
  install: { title: 'Install the dependencies', name: 'installDependencies' },
} as const

/** What each call from the page does. Whatever touches a project is a function of the CLI. */
export function createHandlers(workspace: Workspace): Handlers {
  const { cli, jobs, plugins, project, context, storage, surroundings } = workspace
  function change(job: Pick<JobRequest, 'title' | 'name' | 'args'> & Partial<JobRequest>): void {
    const { cwd = project().root } = job
    workspace.assertOpen(cwd)
    jobs.start({ after: workspace.refresh, ...job, cwd })
  }

  // A new project goes beside the one that the UI was started in, not into it.
  const inProject = findProjectRoot(surroundings.cwd)
  const start = inProject ? dirname(inProject) : surroundings.cwd

  return {
    ...taskCalls(workspace),
    'theme.set'({ theme }) {
      storage.update((stored) => (stored.theme = theme))
      workspace.publish()
    },
    'folders.list': ({ path = start }) => listFolder(requireFolder(surroundings.cwd, path)),
    'projects.open': ({ root }) => workspace.open(requireFolder(surroundings.cwd, root)),
    'projects.forget': ({ root }) => workspace.forget(root),
    'projects.create': ({ parent, name, bare, git }) =>
      jobs.start({
        title: `Create ${name}`,
        cwd: requireFolder(surroundings.cwd, parent),
        name: 'create',
        args: [name, { bare, git: git ? undefined : false, skipGetStarted: true }],
        async after(result) {
          if (!result) return
          await workspace.open(result.root)
          workspace.store.emit({ type: 'route', route: 'dashboard' })
        },
      }),
    'project.run': ({ command }) => change({ ...PROJECT_COMMANDS[command], args: [] }),

    'plugins.search': ({ query }) => cli.searchPlugins(context(), query),
    'plugins.outdated': () => cli.outdated(context()),
    'plugins.change': ({ command, name }) =>
      change({ title: `${VERBS[command]} ${toShortId(name)}`, name: command, args: [name] }),
    'plugins.reload': () => plugins.follow(project(), true),
    'dependencies.outdated': () => cli.outdatedDependencies(context()),
    'dependencies.add': ({ spec, dev }) =>
      change({ title: `Add ${spec}`, name: 'addDependency', args: [spec, { dev }] }),
    'dependencies.remove': ({ name }) =>
      change({ title: `Remove ${name}`, name: 'removeDependency', args: [name] }),

    'job.answer': ({ id, value }) => jobs.answer(id, value),
    'job.cancel': jobs.cancel,
    'job.kill': jobs.kill,
    'job.dismiss': jobs.dismiss,

    'configs.form': async (params) => (await plugins.host()).configForm(params),
    async 'configs.save'({ id, values }) {
      const cwd = project().root
      const edits = await (await plugins.host()).planConfig({ id, values })
      async function after(...[result]: Parameters<JobRequest['after']>): Promise<void> {
        await workspace.refresh()
        const files = result?.changes.map(({ path }) => path)
        if (files)
          plugins.tell(({ hook }) => hook({ name: 'onConfigWrite', details: { id, files } }))
      }
      change({
        title: 'Save the configuration',
        name: 'editConfigFiles',
        args: [edits],
        cwd,
        after,
      })
    },
    'configs.inspect': ({ mode, why }) =>
      inspectProject(surroundings, context(), [`--mode=${mode}`, ...(why ? [`--why=${why}`] : [])]),

    'dashboard.set': (dashboard) => workspace.remember((stored) => (stored.dashboard = dashboard)),
    'views.opened': (details) => plugins.tell(({ hook }) => hook({ name: 'onViewOpen', details })),
    'suggestions.accept': async (params) => (await plugins.host()).acceptSuggestion(params),
    'actions.call': async (params) => (await plugins.host()).callAction(params),
    'shared.set': async (params) => (await plugins.host()).setShared(params),
  }
}
