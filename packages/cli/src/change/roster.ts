import { CLI_ID, SERVICE_ID, type Ledger } from '@tool/generator-api/internal'
import { isOfficial, isPluginId, type Manifest } from '@tool/shared-utils'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import type { PluginSource, Supply } from '../plugins/plugin-source.ts'
import { specIn } from '../project/spec-in.ts'

/** A package that the CLI put into package.json. */
export interface Enrolled {
  spec: string
  /** The official packages that it cannot work without. */
  needs?: string[]
  /** True when it came for another's sake, and goes when nothing needs it. */
  implied?: boolean
}

/** What the CLI itself writes to a project. The ledger keeps it as the CLI's answers. */
export type Roster = {
  packages: Record<string, Enrolled>
  /** For a project that `create` made: its first package.json fields and settings files. */
  created?: { manifest: Record<string, unknown>; files: Record<string, string> }
  /** A workspace takes overrides from its root only. */
  inWorkspace?: boolean
}

export const readRoster = (ledger: Ledger): Roster => ({
  packages: {},
  ...structuredClone(ledger.plugins[CLI_ID]?.answers),
})

/** The official packages that a plugin cannot work without. */
export function needsOf(
  { packs }: Supply,
  { id, manifest }: Pick<PluginSource, 'id' | 'manifest'>,
): string[] {
  const meta = (manifest.peerDependenciesMeta ?? {}) as Record<string, { optional?: boolean }>
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter((name) => !meta[name]?.optional)
  const named = [...Object.keys(manifest.dependencies ?? {}), ...peers]
  const needs = [
    ...(isOfficial(id) && isPluginId(id) ? [SERVICE_ID] : []),
    // From a registry, the package manager finds all but the service by itself.
    ...named.filter((name) => name === SERVICE_ID || packs?.has(name)),
    ...(packs?.get(id)?.needs ?? []),
  ]
  return [...new Set(needs)].sort()
}

/** Enters a plugin, and the official packages that it needs and the project lacks. */
export async function enrol(
  supply: Supply,
  roster: Roster,
  manifest: Manifest,
  source: Pick<PluginSource, 'id' | 'spec' | 'manifest'>,
  implied = false,
): Promise<void> {
  const needs = needsOf(supply, source)
  roster.packages[source.id] = {
    spec: source.spec,
    needs: needs.length > 0 ? needs : undefined,
    implied: implied || undefined,
  }
  for (const id of needs) {
    if (roster.packages[id] || specIn(manifest, id)) continue
    const pack = supply.packs?.get(id)
    const needed = pack
      ? { id, spec: pack.spec, manifest: {} }
      : await fetchPlugin(supply, { kind: 'name', name: id, candidates: [id] })
    await enrol(supply, roster, manifest, needed, true)
  }
}
