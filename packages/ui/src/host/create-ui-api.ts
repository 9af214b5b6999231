import fs from 'node:fs'
import path from 'node:path'
import { findPluginId, ToolError } from '@tool/shared-utils'
import type { HookMembers, NamespacedAPI, UiAPI } from '../types/ui-api.ts'
import { checkArgument, toPlainData } from './check-argument.ts'
import type { PluginEntry } from './host-protocol.ts'
import {
  addEntry,
  announce,
  callAs,
  listenersOf,
  removeEntries,
  type Registry,
} from './registry.ts'

type Listener = (details: never) => unknown

function listen(registry: Registry, plugin: string, topic: string, listener: Listener): void {
  if (typeof listener !== 'function') throw new TypeError('A listener must be a function.')
  addEntry(registry, 'listeners', { plugin, key: Symbol(), item: { topic, listener } })
}

function unlisten(registry: Registry, topic: string, listener: Listener): void {
  removeEntries(
    registry,
    'listeners',
    ({ item }) => item.topic === topic && item.listener === listener,
  )
}

export async function callAction(
  registry: Registry,
  id: string,
  params: unknown,
): Promise<unknown[]> {
  const results: unknown[] = []
  for (const { plugin, item } of listenersOf(registry, `action:${id}`)) {
    results.push(await callAs(plugin, () => item.listener(params as never)))
  }
  return results
}

export function setShared(registry: Registry, id: string, given: unknown): void {
  const value = toPlainData(given)
  // A watcher that writes back the value it received would loop for ever.
  if (JSON.stringify(value) === JSON.stringify(registry.shared.get(id))) return
  if (value === undefined) registry.shared.delete(id)
  else registry.shared.set(id, value)
  registry.post('share', () => registry.parent.share(Object.fromEntries(registry.shared)))
  void announce(registry, `shared:${id}`, value)
}

function createNamespacedAPI(registry: Registry, plugin: string, prefix: string): NamespacedAPI {
  const { stored, shared, parent } = registry
  return {
    onAction: (id, listener) => listen(registry, plugin, `action:${prefix}${id}`, listener),
    callAction: (id, params) => callAction(registry, prefix + id, params),
    getSharedData: (id) => structuredClone(shared.get(prefix + id)),
    setSharedData: (id, value) => setShared(registry, prefix + id, value),
    removeSharedData: (id) => setShared(registry, prefix + id, undefined),
    watchSharedData: (id, listener) => listen(registry, plugin, `shared:${prefix}${id}`, listener),
    unwatchSharedData: (id, listener) => unlisten(registry, `shared:${prefix}${id}`, listener),
    storageGet: (id) => structuredClone(stored.get(prefix + id)),
    storageSet(id, given) {
      const value = toPlainData(given)
      stored.set(prefix + id, value)
      registry.post(`store ${prefix}${id}`, () =>
        callAs(plugin, () => parent.store({ id: prefix + id, value })),
      )
    },
    addSuggestion(given) {
      const item = { ...checkArgument('addSuggestion', given), id: prefix + given.id }
      addEntry(registry, 'suggestions', { plugin, key: item.id, item })
    },
    removeSuggestion: (id) =>
      removeEntries(registry, 'suggestions', ({ key }) => key === prefix + id),
    registerWidget(given) {
      const item = { ...checkArgument('registerWidget', given), id: prefix + given.id }
      addEntry(registry, 'widgets', { plugin, key: item.id, item })
    },
  }
}

// The page shows no more.
const NOTICES_AT_ONCE = 4
const MAX_UNSENT = 1000

const HOOKS: (keyof HookMembers)[] = [
  ...(['onProjectOpen', 'onPluginReload', 'onConfigRead', 'onConfigWrite'] as const),
  ...(['onTaskRun', 'onTaskExit', 'onTaskOpen', 'onViewOpen'] as const),
]

function findAddon(from: string, given: string): string {
  const file = path.resolve(path.dirname(from), given)
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return fs.realpathSync(file)
  throw new ToolError(`The client addon ${file} does not exist.`, {
    code: 'BAD_ARGUMENT',
    hint: 'Give the path of an ES module, from the file that calls addClientAddon.',
  })
}

export function createUiAPI(registry: Registry, { id: plugin, file }: PluginEntry): UiAPI {
  const { parent, post } = registry
  let notices = 0
  let unsent = 0
  const hooks = HOOKS.map((name) => [
    name,
    (listener: (details: never) => unknown) => listen(registry, plugin, name, listener),
  ])
  const badgeKey = (viewId: string, id: string): string => JSON.stringify([viewId, id])
  return {
    ...createNamespacedAPI(registry, plugin, ''),
    ...(Object.fromEntries(hooks) as HookMembers),
    namespace: (prefix) => createNamespacedAPI(registry, plugin, prefix),
    describeTask(given) {
      const item = checkArgument('describeTask', given)
      addEntry(registry, 'descriptions', { plugin, key: Symbol(), item })
    },
    addTask(given) {
      const item = checkArgument('addTask', given)
      addEntry(registry, 'tasks', { plugin, key: item.name, item })
    },
    describeConfig(given) {
      const item = checkArgument('describeConfig', given)
      addEntry(registry, 'configs', { plugin, key: item.id, item })
    },
    addView(given) {
      const item = checkArgument('addView', given)
      addEntry(registry, 'views', { plugin, key: item.id, item })
    },
    addClientAddon(given) {
      const { id, path: where } = checkArgument('addClientAddon', given)
      addEntry(registry, 'addons', { plugin, key: id, item: { id, file: findAddon(file, where) } })
    },
    addViewBadge(viewId, given) {
      const item = { ...checkArgument('addViewBadge', given), viewId: String(viewId) }
      addEntry(registry, 'badges', { plugin, key: badgeKey(viewId, item.id), item })
    },
    removeViewBadge: (viewId, id) =>
      removeEntries(registry, 'badges', ({ key }) => key === badgeKey(viewId, id)),
    requestRoute: (route) =>
      post('route', () => parent.emit({ type: 'route', route: String(route) })),
    notify(given) {
      const notice = checkArgument('notify', given)
      post(`notice ${plugin} ${notices++ % NOTICES_AT_ONCE}`, () =>
        parent.emit({ type: 'notice', notice }),
      )
    },
    setProgress(given) {
      const item = checkArgument('setProgress', given)
      addEntry(registry, 'progress', { plugin, key: plugin, item })
    },
    removeProgress: () => removeEntries(registry, 'progress', ({ key }) => key === plugin),
    ipcOn: (listener) => listen(registry, plugin, 'ipc', listener),
    ipcOff: (listener) => unlisten(registry, 'ipc', listener),
    ipcSend(given) {
      const data = toPlainData(given)
      if (unsent >= MAX_UNSENT) {
        throw new ToolError(`ipcSend: ${MAX_UNSENT} messages are still on their way.`, {
          code: 'OVER_LIMIT',
          hint: 'Send fewer, larger messages.',
        })
      }
      unsent++
      void parent.ipcSend({ data }).finally(() => unsent--)
    },
    hasPlugin(name) {
      const plugins = registry.project.dependencies.filter(({ kind }) => kind === 'plugin')
      return (
        findPluginId(
          name,
          plugins.map((one) => one.name),
        ) !== undefined
      )
    },
    getCwd: () => registry.project.root,
    resolve: (...segments) => path.resolve(registry.project.root, ...segments),
    getProject() {
      const { root, name, packageManager } = registry.project
      return { root, name, packageManager }
    },
  }
}
