import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { blamePlugin, importPluginModule, ToolError } from '@tool/shared-utils'
import { openChannel } from '../processes/open-channel.ts'
import type { TaskEnd } from '../types/descriptions.ts'
import type { UiPlugin } from '../types/ui-api.ts'
import {
  announce,
  callAs,
  createOutbox,
  emptyEntries,
  removeEntries,
  report,
  type Entries,
  type Entry,
  type Registry,
} from './registry.ts'
import { callAction, createUiAPI, setShared } from './create-ui-api.ts'
import { configForm, planConfig } from './described-configs.ts'
import {
  announceTask,
  fillTaskForm,
  listTasks,
  prepareTask,
  serviceTasks,
} from './described-tasks.ts'
import type { Contributions, HostParent, HostProcess, PluginEntry } from './host-protocol.ts'

let registry: Registry
const { post, flush } = createOutbox((error) => report(registry, error))
const loaded: PluginEntry[] = []

function listContributions(): Contributions {
  const { entries } = registry
  const items = <Item>(list: Entry<Item>[]): Item[] => list.map(({ item }) => item)
  const tasks = listTasks(registry).map(({ name, command, hooks }) => ({
    name,
    command,
    description: items(hooks).findLast(({ description }) => description)?.description,
  }))
  return {
    tasks,
    configs: items(entries.configs).map(({ id, title, description }) => ({
      id,
      title,
      description,
    })),
    views: items(entries.views),
    widgets: items(entries.widgets),
    addons: entries.addons.map(({ plugin, item }) => ({ ...item, plugin })),
    badges: items(entries.badges),
    suggestions: items(entries.suggestions),
    progress: items(entries.progress),
    problems: registry.problems,
  }
}

const changed = (): void => post('contribute', () => parent.contribute(listContributions()))

async function load(entry: PluginEntry): Promise<void> {
  const { id, file } = entry
  loaded.push(entry)
  try {
    const { value } = await importPluginModule(id, file)
    if (typeof value !== 'function') {
      const hint = 'Write: export default (api) => { … }'
      throw new ToolError('The UI plugin is not a function.', { code: 'BAD_PLUGIN', file, hint })
    }
    await (value as UiPlugin)(createUiAPI(registry, entry))
  } catch (error) {
    // A plugin that is only partly registered would fail later.
    for (const kind of Object.keys(registry.entries) as (keyof Entries)[]) {
      removeEntries(registry, kind, ({ plugin }) => plugin === id)
    }
    report(registry, blamePlugin(id, error))
  }
}

/** An error from a timer or a promise of a plugin's. Only its stack says whose. */
function reportStray(error: unknown): void {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const isIn = (place: string): boolean =>
    stack.includes(place) || stack.includes(pathToFileURL(place).href)
  const owner =
    loaded.find(({ file }) => isIn(file)) ??
    loaded.find(({ id, file }) => !id.startsWith('.') && isIn(path.dirname(file)))
  report(registry, owner ? blamePlugin(owner.id, error) : error)
}

const own: HostProcess = {
  load,
  ping() {},
  start({ cli, project, shared, stored }) {
    const data = {
      shared: new Map(Object.entries(shared)),
      stored: new Map(Object.entries(stored)),
    }
    registry = {
      entries: emptyEntries(),
      problems: [],
      project,
      cli,
      parent,
      post,
      changed,
      ...data,
    }
    process.on('uncaughtException', reportStray)
    serviceTasks(createUiAPI(registry, { id: '@tool/ui', file: import.meta.filename }))
  },
  setProject(project) {
    registry.project = project
    changed()
  },
  hook: ({ name, details }) => announce(registry, name, details),
  async taskForm({ name, values }) {
    return { fields: (await fillTaskForm(registry, name, values)).fields }
  },
  prepareTask: ({ name, values }) => prepareTask(registry, name, values),
  taskStarted: (details) => announceTask(registry, 'onRun', details as TaskEnd),
  taskEnded: (details) => announceTask(registry, 'onExit', details),
  taskMessage: (details) => announce(registry, 'ipc', details),
  configForm: ({ id, values }) => configForm(registry, id, values),
  planConfig: ({ id, values }) => planConfig(registry, id, values),
  callAction: ({ id, params }) => callAction(registry, id, params),
  async acceptSuggestion({ id }) {
    const entry = registry.entries.suggestions.find(({ key }) => key === id)
    if (entry) await callAs(entry.plugin, () => entry.item.handler())
    removeEntries(registry, 'suggestions', (other) => other === entry)
  },
  setShared: ({ id, value }) => setShared(registry, id, value),
}
// What a call changed arrives before its result.
const parent = openChannel<HostParent>(process, own, flush)

// A plugin's timers must not keep this process once the server has gone.
process.prependListener('disconnect', () => process.exit())
