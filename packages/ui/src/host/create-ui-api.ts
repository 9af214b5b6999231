import fs from 'node:fs'
import path from 'node:path'
import { findPluginId, ToolError } from '@tool/shared-utils'
import type { HookMembers, UiAPI } from '../types/ui-api.ts'
import { checkArgument, toPlainData } from './check-argument.ts'
import type { PluginEntry } from './host-protocol.ts'
import { createNamespacedAPI, listen, unlisten } from './namespaced-api.ts'
import { addEntry, removeEntries, type Registry } from './registry.ts'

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
