import fs from 'node:fs'
import path from 'node:path'
import type { ProjectFacts } from '@tool/cli'
import { comparePluginIds, findPluginEntry, isPluginId, ToolError } from '@tool/shared-utils'
import type { Store } from '../app/create-store.ts'
import type { Surroundings } from '../app/surroundings.ts'
import type {
  Contributions,
  HostParent,
  HostProcess,
  HostStart,
  PluginEntry,
} from '../host/host-protocol.ts'
import { openChannel, type Remote } from '../processes/open-channel.ts'
import { signalGroup } from '../processes/signal-group.ts'
import { startChild } from '../processes/start-child.ts'
import type { Problem } from '../protocol/state.ts'
import type { Storage } from '../storage/open-storage.ts'

export interface UiPlugins {
  entries: PluginEntry[]
  /** Differs once the project's plugins have changed. */
  signature: string
}

/** The `ui` entries of a project's plugins, and then the files in `toolPlugins.ui`. */
function findUiPlugins({ root, dependencies, uiPlugins }: ProjectFacts): UiPlugins {
  const plugins = dependencies
    .filter(({ name }) => isPluginId(name))
    .sort((a, b) => comparePluginIds(a.name, b.name))
  const entries = [
    ...plugins.flatMap(({ name, dir }) => {
      const file = dir && findPluginEntry(dir, 'ui')
      return file ? { id: name, file } : []
    }),
    ...uiPlugins.map((file) => ({
      id: `./${path.posix.normalize(file)}`,
      file: path.resolve(root, file),
    })),
  ]
  const times = entries.map(({ file }) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs)
  return { entries, signature: JSON.stringify([plugins, entries, times]) }
}

const LOAD_SECONDS = 20
const MISSED_PINGS = 10

interface Host {
  remote: Remote<HostProcess>
  /** The plugins that were left out, because loading them ended or stalled the process. */
  problems: Problem[]
}

interface HostRequest {
  start: HostStart
  entries: PluginEntry[]
  parent: HostParent
  /** The process ended by itself or stopped answering, after all plugins had loaded. */
  onCrash: () => void
  /** Ends the process. */
  signal: AbortSignal
}

/** Counts ticks, not time, so that a laptop's sleep is no stall. */
function watchForStall(remote: Remote<HostProcess>, onStall: () => void): () => void {
  let missed = 0
  const timer = setInterval(
    () => {
      if (++missed > MISSED_PINGS) onStall()
      remote.ping().then(
        () => (missed = 0),
        () => {},
      )
    },
    (LOAD_SECONDS * 1000) / MISSED_PINGS,
  )
  return () => clearInterval(timer)
}

/** Starts the process of a project's UI plugins, and loads as many of them as will load. */
async function startHost(surroundings: Surroundings, request: HostRequest): Promise<Host> {
  const { start, entries, parent, signal } = request
  const child = startChild('host', start.project.root, surroundings)
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (text: string) => surroundings.logger.log(text.trimEnd()))
  }
  const kill = (): void => void signalGroup(child.pid, 'SIGKILL')
  signal.addEventListener('abort', kill)
  child.on('exit', () => {
    // The programs that its plugins started go with it.
    kill()
    signal.removeEventListener('abort', kill)
  })
  const remote = openChannel<HostProcess>(child, parent)
  await remote.start(start)

  for (const entry of entries) {
    const timer = setTimeout(kill, LOAD_SECONDS * 1000)
    const isAlive = await remote.load(entry).then(
      () => true,
      () => false,
    )
    clearTimeout(timer)
    if (isAlive) continue
    signal.throwIfAborted()
    const rest = entries.filter((other) => other !== entry)
    const host = await startHost(surroundings, { ...request, entries: rest })
    const message = `The UI plugin ended its process, or did not load within ${LOAD_SECONDS} seconds.`
    const problem = { code: 'PLUGIN_FAILED', message, plugin: entry.id, file: entry.file }
    return { ...host, problems: [problem, ...host.problems] }
  }
  child.on('exit', watchForStall(remote, kill)).on('exit', request.onCrash)
  return { remote, problems: [] }
}

/** The UI plugins of the open project. */
export interface Plugins {
  /** Loads them if the project or its plugins are others than before, or if `force` is set. */
  follow: (project: ProjectFacts | null, force?: boolean) => Promise<void>
  /** Waits until they are loaded. */
  host: () => Promise<Remote<HostProcess>>
  /** Tells them something, if they are there. */
  tell: (call: (host: Remote<HostProcess>) => Promise<unknown>) => void
  /** The folder that is served as `addons/<key>/`. */
  addonFolder: (key: string) => string | undefined
}

interface Parts {
  surroundings: Surroundings
  store: Store
  storage: Storage
  ipcSend: (data: unknown) => void
}

const CRASHED: Problem = {
  code: 'PROCESS_STOPPED',
  message: 'A UI plugin ended or stalled the process that runs the plugins, so they are all off.',
  hint: 'Scripts still run, but without the options and hooks that plugins add.',
}

/** No project has this signature, so the next look at the project loads its plugins again. */
const retryLater = (loaded: { signature: string }) => (): void => void (loaded.signature = '')

export function createPlugins({ surroundings, store, storage, ipcSend }: Parts): Plugins {
  let current:
    { root: string; signature: string; host: Promise<Host>; end: AbortController } | undefined
  let folders = new Map<string, string>()
  let loads = 0

  async function load(
    project: ProjectFacts,
    signal: AbortSignal,
    { isReload = false, hasCrashed = false },
  ): Promise<Host> {
    // A browser never imports a URL twice, so each load has its own.
    const generation = ++loads
    let host: Host | undefined = undefined
    let latest: Contributions | undefined
    function publish(): void {
      if (!host || !latest || signal.aborted) return
      const keyed = latest.addons.map((addon, index) => ({
        ...addon,
        key: `${generation}-${index}`,
      }))
      folders = new Map(keyed.map(({ key, file }) => [key, path.dirname(file)]))
      const addons = keyed.map(({ id, plugin, key, file }) => ({
        id,
        plugin,
        url: `addons/${key}/${encodeURIComponent(path.basename(file))}`,
      }))
      store.set({
        extensions: { ...latest, addons, problems: [...host.problems, ...latest.problems] },
      })
    }
    const parent: HostParent = {
      contribute(contributions) {
        latest = contributions
        publish()
      },
      share: (shared) => store.set(signal.aborted ? {} : { shared }),
      store: ({ id, value }) =>
        storage.update((stored) => (stored.plugins = { ...stored.plugins, [id]: value })),
      emit: store.emit,
      ipcSend: ({ data }) => ipcSend(data),
    }
    function onCrash(): void {
      if (signal.aborted || !current) return
      if (hasCrashed) return retryLater(current)()
      current.host = load(project, signal, { hasCrashed: true })
      current.host.catch(retryLater(current))
    }
    const { cli } = surroundings
    const start = { cli, project, shared: store.state.shared, stored: storage.read().plugins }
    const entries = hasCrashed ? [] : findUiPlugins(project).entries
    host = await startHost(surroundings, { start, entries, parent, onCrash, signal })
    if (hasCrashed) host.problems.push(CRASHED)
    publish()
    const { root, name, packageManager } = project
    const hook = isReload ? 'onPluginReload' : 'onProjectOpen'
    host.remote.hook({ name: hook, details: { root, name, packageManager } }).catch(() => {})
    return host
  }

  async function host(): Promise<Remote<HostProcess>> {
    const asked = current
    if (!asked) throw new ToolError('No project is open.', { code: 'NO_PROJECT' })
    try {
      return (await asked.host).remote
    } catch (error) {
      if (asked === current) throw error
      return host()
    }
  }
  const tell: Plugins['tell'] = (call) =>
    void host()
      .then(call)
      .catch(() => {})

  return {
    host,
    tell,
    addonFolder: (key) => folders.get(key),
    async follow(project, force = false) {
      const signature = project ? findUiPlugins(project).signature : ''
      const isReload = current?.root === project?.root
      if (project && isReload && current?.signature === signature && !force) {
        return tell((remote) => remote.setProject(project))
      }
      current?.end.abort()
      current = undefined
      if (!isReload) store.set({ extensions: null, shared: {} })
      if (!project) return
      const end = new AbortController()
      current = {
        root: project.root,
        signature,
        end,
        host: load(project, end.signal, { isReload }),
      }
      current.host.catch(retryLater(current))
      await host()
    },
  }
}
