import { loadRelations } from '@tool/generator-api/internal'
import { findPluginId } from '@tool/shared-utils'
import { fetchPlugin } from './fetch-plugin.ts'
import type { PluginSource, Supply } from './plugin-source.ts'
import { parsePluginSpec } from './plugin-spec.ts'

/** The plugins that `sources` require and that are not among them or `present`, to any depth. */
export async function fetchRequired(
  supply: Supply,
  sources: readonly PluginSource[],
  present: readonly string[],
): Promise<PluginSource[]> {
  const all = [...sources]
  for (const source of all) {
    for (const name of (await loadRelations(source)).requires) {
      if (findPluginId(name, [...present, ...all.map(({ id }) => id)])) continue
      all.push(await fetchPlugin(supply, parsePluginSpec(name, source.dir)))
    }
  }
  return all.slice(sources.length)
}
