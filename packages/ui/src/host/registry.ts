import type { ProjectFacts } from '@tool/cli'
import { blamePlugin } from '@tool/shared-utils'
import type { Remote } from '../processes/open-channel.ts'
import type { Problem } from '../protocol/state.ts'
import { toProblem } from '../protocol/to-problem.ts'
import type {
  Badge,
  ConfigDescription,
  NewTask,
  Progress,
  Suggestion,
  TaskDescription,
  View,
  Widget,
} from '../types/descriptions.ts'
import type { HostParent } from './host-protocol.ts'

const DELAY_MS = 25

/** Holds messages to the server for a moment, so that a plugin's loop cannot flood it. */
interface Outbox {
  /** Takes the place of a waiting message with the same key. */
  post: (key: string, send: () => Promise<unknown>) => void
  flush: () => void
}

export function createOutbox(onError: (error: unknown) => void): Outbox {
  const waiting = new Map<string, () => Promise<unknown>>()
  let timer: NodeJS.Timeout | undefined
  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    const sends = [...waiting.values()]
    waiting.clear()
    for (const send of sends) send().catch(onError)
  }
  return {
    flush,
    post(key, send) {
      waiting.delete(key)
      waiting.set(key, send)
      timer ??= setTimeout(flush, DELAY_MS)
    },
  }
}

const MAX_PROBLEMS = 20

interface Kinds {
  descriptions: TaskDescription
  tasks: NewTask
  configs: ConfigDescription
  views: View
  widgets: Widget
  addons: { id: string; file: string }
  badges: Badge & { viewId: string }
  suggestions: Suggestion
  progress: Progress
  /** Of hooks, actions, shared data and task messages. */
  listeners: { topic: string; listener: (details: never) => unknown }
}

/** Something that a plugin added. A later one with the same key takes its place. */
export interface Entry<Item> {
  plugin: string
  key: unknown
  item: Item
}

export type Entries = { [Kind in keyof Kinds]: Entry<Kinds[Kind]>[] }

export interface Registry {
  entries: Entries
  problems: Problem[]
  project: ProjectFacts
  cli: string
  shared: Map<string, unknown>
  stored: Map<string, unknown>
  parent: Remote<HostParent>
  post: Outbox['post']
  /** Tells the server what the plugins now add. */
  changed: () => void
}

export function emptyEntries(): Entries {
  const forTasks = { descriptions: [], tasks: [], configs: [], listeners: [] }
  const forPage = { views: [], widgets: [], addons: [], badges: [], suggestions: [], progress: [] }
  return { ...forTasks, ...forPage }
}

export function removeEntries<Kind extends keyof Kinds>(
  registry: Registry,
  kind: Kind,
  test: (entry: Entry<Kinds[Kind]>) => boolean,
): void {
  const list: Entry<Kinds[Kind]>[] = registry.entries[kind]
  list.splice(0, list.length, ...list.filter((entry) => !test(entry)))
  registry.changed()
}

export function addEntry<Kind extends keyof Kinds>(
  registry: Registry,
  kind: Kind,
  entry: Entry<Kinds[Kind]>,
): void {
  const list: Entry<Kinds[Kind]>[] = registry.entries[kind]
  const index = list.findIndex(({ key }) => key === entry.key)
  list[index < 0 ? list.length : index] = entry
  registry.changed()
}

export function report(registry: Registry, error: unknown): void {
  const problem = toProblem(error)
  const others = registry.problems.filter(
    ({ message, plugin }) => message !== problem.message || plugin !== problem.plugin,
  )
  registry.problems = [...others, problem].slice(-MAX_PROBLEMS)
  registry.changed()
}

/** Runs a plugin's code. Its error names the plugin. */
export async function callAs<T>(plugin: string, work: () => T): Promise<Awaited<T>> {
  try {
    return await work()
  } catch (error) {
    throw blamePlugin(plugin, error)
  }
}

export const listenersOf = ({ entries }: Registry, topic: string): Entries['listeners'] =>
  entries.listeners.filter(({ item }) => item.topic === topic)

/** Calls the listeners of a topic in turn. One that throws is reported, and the rest still run. */
export async function announce(registry: Registry, topic: string, details: unknown): Promise<void> {
  for (const { plugin, item } of listenersOf(registry, topic)) {
    await callAs(plugin, () => item.listener(details as never)).catch((error: unknown) =>
      report(registry, error),
    )
  }
}
