import { ToolError } from '../errors/tool-error.ts'
import { findPluginId } from './plugin-id.ts'

/** How a plugin relates to others, by full or short name. Absent plugins are passed over. */
export interface PluginRelations {
  /** Plugins that run earlier. */
  after?: readonly string[]
  /** Plugins that run later. */
  before?: readonly string[]
  /** Plugins that must be present. They run first, unless `before` names them too. */
  requires?: readonly string[]
}

/** Sorts plugins by their relations, and otherwise keeps the given order. */
export function orderPlugins<T extends PluginRelations & { id: string }>(
  plugins: readonly T[],
): T[] {
  const ids = plugins.map(({ id }) => id)
  const names = (list: readonly string[] | undefined, other: T): boolean =>
    list?.some((name) => findPluginId(name, ids) === other.id) ?? false
  const precedes = (first: T, second: T): boolean =>
    names(second.after, first) ||
    names(first.before, second) ||
    (names(second.requires, first) && !names(second.before, first))

  const ordered = new Set<T>()
  const visit = (plugin: T, trail: readonly T[]): void => {
    if (ordered.has(plugin)) return
    if (trail.includes(plugin)) {
      const cycle = [...trail.slice(trail.indexOf(plugin)), plugin].map(({ id }) => id)
      throw new ToolError(`These plugins wait for each other: ${cycle.join(' → ')}.`, {
        code: 'PLUGIN_CYCLE',
        hint: 'Take one of them out of an "after", "before" or "requires" list.',
      })
    }
    for (const other of plugins) {
      if (other !== plugin && precedes(other, plugin)) visit(other, [...trail, plugin])
    }
    ordered.add(plugin)
  }
  for (const plugin of plugins) visit(plugin, [])
  return [...ordered]
}
