import type { NamespacedAPI } from '../types/ui-api.ts'
import { checkArgument, toPlainData } from './check-argument.ts'
import {
  addEntry,
  announce,
  callAs,
  listenersOf,
  removeEntries,
  type Registry,
} from './registry.ts'

type Listener = (details: never) => unknown

export function listen(
  registry: Registry,
  plugin: string,
  topic: string,
  listener: Listener,
): void {
  if (typeof listener !== 'function') throw new TypeError('A listener must be a function.')
  addEntry(registry, 'listeners', { plugin, key: Symbol(), item: { topic, listener } })
}

export function unlisten(registry: Registry, topic: string, listener: Listener): void {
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

export function createNamespacedAPI(
  registry: Registry,
  plugin: string,
  prefix: string,
): NamespacedAPI {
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
