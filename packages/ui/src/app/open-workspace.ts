import { setMaxListeners } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import type { Context, ProjectFacts } from '@tool/cli'
import { ToolError } from '@tool/shared-utils'
import { createJobs, type Jobs } from '../jobs/create-jobs.ts'
import { createPlugins, type Plugins } from '../plugins/create-plugins.ts'
import { toProblem } from '../protocol/to-problem.ts'
import { openStorage, type Storage, type StoredProject } from '../storage/open-storage.ts'
import { createTasks, type Tasks } from '../tasks/create-tasks.ts'
import { createStore, type Store } from './create-store.ts'
import { requireFolder } from './list-folder.ts'
import { importCli, type Cli, type Surroundings } from './surroundings.ts'

const POLL_MS = 1500

/** The list of projects, the open one, and all that runs for them. */
export interface Workspace {
  surroundings: Surroundings
  cli: Cli
  store: Store
  storage: Storage
  jobs: Jobs
  tasks: Tasks
  plugins: Plugins
  /** Fails when none is open. */
  project: () => ProjectFacts
  /** Fails unless this project is still the open one, and its folder is there. */
  assertOpen: (root: string) => void
  /** For the CLI's functions that only read. */
  context: () => Context
  open: (root: string) => Promise<void>
  forget: (root: string) => Promise<void>
  /** Reads the open project again. */
  refresh: () => Promise<void>
  /** Changes what is stored about the open project. */
  remember: (change: (stored: StoredProject) => void) => void
  /** Shows what the storage and the tasks now hold. */
  publish: () => void
  close: () => Promise<void>
}

export async function openWorkspace(surroundings: Surroundings): Promise<Workspace> {
  const storage = openStorage(surroundings.home)
  const cli = await importCli(surroundings.cli)
  const store = createStore()
  const closing = new AbortController()
  setMaxListeners(0, closing.signal)
  const jobs = createJobs(surroundings, store)
  const tasks = createTasks(store, {
    change: () => publish(),
    message: (task, data) => plugins.tell((host) => host.taskMessage({ task, data })),
  })
  const plugins = createPlugins({
    surroundings,
    store,
    storage,
    ipcSend: (data) => tasks.running(project().root).forEach(({ send }) => send(data)),
  })

  function project(): ProjectFacts {
    if (store.state.project) return store.state.project
    throw new ToolError('No project is open.', { code: 'NO_PROJECT' })
  }

  function publish(): void {
    const { theme = 'system', projects } = storage.read()
    const open = projects.find(({ root }) => root === store.state.project?.root)
    store.set({
      theme,
      projects: projects.map(({ root, name }) => ({
        root,
        name,
        exists: fs.existsSync(path.join(root, 'package.json')),
        running: tasks.running(root).length,
      })),
      dashboard: open?.dashboard ?? { order: [], hidden: [] },
      runs: open ? tasks.runs(open.root) : {},
    })
  }

  async function show(facts: ProjectFacts | null): Promise<void> {
    if (closing.signal.aborted) return
    store.set({ project: facts, projectProblem: null })
    publish()
    await plugins.follow(facts)
  }

  async function refresh(): Promise<void> {
    const root = store.state.project?.root
    if (!root) return publish()
    try {
      const facts = await cli.readProject({ cwd: root })
      if (store.state.project?.root === root) await show(facts)
    } catch (error) {
      if (store.state.project?.root === root) store.set({ projectProblem: toProblem(error) })
    }
  }

  // Editors and terminals change the project too. During a command, it may be half changed.
  const timer = setInterval(() => store.isWatched() && !jobs.isBusy() && void refresh(), POLL_MS)
  timer.unref()
  publish()

  return {
    ...{ surroundings, cli, store, storage, jobs, tasks, plugins, project, refresh, publish },
    assertOpen(root) {
      requireFolder(root, '.')
      if (project().root === root && !closing.signal.aborted) return
      throw new ToolError(`${root} was closed meanwhile, so nothing was done.`, {
        code: 'NO_PROJECT',
      })
    },
    context() {
      const { env, packsDir } = surroundings
      const quiet = (): void => {}
      const logger = { log: quiet, info: quiet, success: quiet, warn: quiet, error: quiet }
      return {
        cwd: requireFolder(project().root, '.'),
        env,
        packsDir,
        logger,
        signal: closing.signal,
      }
    },
    async open(given) {
      const facts = await cli.readProject({ cwd: given })
      const { root, name } = facts
      storage.update((stored) => {
        const known = stored.projects.find((one) => one.root === root)
        stored.projects = [
          { ...known, root, name },
          ...stored.projects.filter((one) => one !== known),
        ]
      })
      await show(facts)
    },
    async forget(root) {
      await tasks.stop(root)
      storage.update(
        (stored) => (stored.projects = stored.projects.filter((one) => one.root !== root)),
      )
      await show(store.state.project?.root === root ? null : store.state.project)
    },
    remember(change) {
      storage.update(({ projects }) =>
        projects.filter(({ root }) => root === project().root).forEach(change),
      )
      publish()
    },
    async close() {
      clearInterval(timer)
      closing.abort()
      if (jobs.isBusy())
        surroundings.logger.info('Waiting for the command to take its changes back.')
      await Promise.all([jobs.cancel(), tasks.stop()])
      await plugins.follow(null)
    },
  }
}
