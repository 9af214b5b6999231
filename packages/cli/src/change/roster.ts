import { CLI_ID, SERVICE_ID, type Ledger } from '@tool/generator-api/internal'
import { isPluginId, toShortId, ToolError, type Manifest } from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { specIn, type PluginSource, type Supply } from '../plugins/plugin-source.ts'
import { isOfficial } from '../plugins/plugin-spec.ts'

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

function needsOf({ packs }: Supply, { id, manifest }: Pick<PluginSource, 'id' | 'manifest'>) {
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

/** Refuses a plugin that says it does not work with this version of the service. */
export function assertFitsService(source: PluginSource, serviceVersion: string | undefined): void {
  const range = source.manifest.peerDependencies?.[SERVICE_ID]
  if (!serviceVersion || !range || !validRange(range)) return
  if (satisfies(serviceVersion, range, { includePrerelease: true })) return
  throw new ToolError(
    `${source.id} ${source.version} needs ${SERVICE_ID} ${range}, and the project has ${serviceVersion}.`,
    {
      code: 'VERSION_MISMATCH',
      hint: `Run "tool upgrade --all", or choose another version: ${toShortId(source.id)}@<version>`,
    },
  )
}
