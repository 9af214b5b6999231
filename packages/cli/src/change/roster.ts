import path from 'node:path'
import { CLI_ID, SERVICE_ID, type Ledger } from '@tool/generator-api/internal'
import { findPackageDir, isOfficial, isPluginId, readManifest, ToolError } from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import {
  findWorkspace,
  readPnpmWorkspace,
  readWorkspaceManifest,
} from '../package-managers/find-workspace.ts'
import type { Packages } from '../package-managers/packages.ts'
import { PNPM_SETTINGS } from '../package-managers/pnpm-settings.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { packPathOf } from '../plugins/packs.ts'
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
  /** From version 11, pnpm takes overrides from pnpm-workspace.yaml only. */
  hasPnpmOverrides?: boolean
}

export const readRoster = (ledger: Ledger): Roster => ({
  packages: {},
  ...structuredClone(ledger.plugins[CLI_ID]?.answers),
})

/** Where a project's overrides go. Once pnpm 11 has been used, they stay where it reads them. */
export function overridesPlace(
  root: string,
  { manager, major }: Packages,
  recorded?: Roster,
): Pick<Roster, 'inWorkspace' | 'hasPnpmOverrides'> {
  const hasPnpmOverrides = manager === 'pnpm' && (major >= 11 || recorded?.hasPnpmOverrides)
  return {
    inWorkspace: findWorkspace(root) ? true : undefined,
    hasPnpmOverrides: hasPnpmOverrides || undefined,
  }
}

type Package = Pick<PluginSource, 'id' | 'manifest'> & { dir?: string }

/** The official packages that a third party's package depends on, at any depth. */
function packsBelow({ packs }: Supply, { id, manifest, dir }: Package): string[] {
  if (!packs || isOfficial(id)) return []
  const found = new Set<string>()
  const queue = new Map([[dir, manifest]])
  for (const [from, { dependencies, optionalDependencies }] of queue) {
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const next = packs.has(name) ? void found.add(name) : from && findPackageDir(name, from)
      if (next && !queue.has(next)) queue.set(next, readManifest(next) ?? {})
    }
  }
  return [...found]
}

/** A member cannot pin a pack, and without a pin only npm would leave the registry alone. */
function assertPinnedByWorkspace(supply: Supply, source: Package): void {
  const { root, packs, packages } = supply
  const workspace = packages.manager === 'npm' ? undefined : findWorkspace(root)
  if (!workspace) return
  const isPnpm = packages.manager === 'pnpm'
  const { overrides, resolutions, pnpm } = readWorkspaceManifest(workspace) ?? {}
  const inYaml = isPnpm ? readPnpmWorkspace(workspace)?.overrides : undefined
  const inManifest = isPnpm ? packages.major < 11 && [resolutions, pnpm] : [resolutions, overrides]
  const pins = JSON.stringify([inYaml, inManifest])
  const member = path.relative(workspace, root).replaceAll(path.sep, '/')
  const open = packsBelow(supply, source).filter((name) => !pins.includes(`${name}":`))
  if (open.length === 0) return
  const lines = open.map(
    (name) => `  "${name}": "file:${member}/${packPathOf(packs?.get(name)?.spec)}"`,
  )
  const [field, file] = isPnpm ? ['overrides', PNPM_SETTINGS] : ['resolutions', 'package.json']
  throw new ToolError(
    `${source.id} depends on ${open.join(' and ')}, which ${packages.manager} would fetch from a registry, where anybody may own that name.`,
    {
      code: 'PIN_NEEDED',
      hint: `Only the root of a workspace can prevent that. Put this under "${field}" in ${path.join(workspace, file)}, then run the command again:\n${lines.join('\n')}`,
    },
  )
}

/** The official packages that a plugin cannot work without. */
export function needsOf(supply: Supply, source: Package): string[] {
  const { packs } = supply
  const { id, manifest } = source
  const meta = (manifest.peerDependenciesMeta ?? {}) as Record<string, { optional?: boolean }>
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter((name) => !meta[name]?.optional)
  const named = [...Object.keys(manifest.dependencies ?? {}), ...peers]
  const needs = [
    ...(isOfficial(id) && isPluginId(id) ? [SERVICE_ID] : []),
    // From a registry, the package manager finds all but the service by itself.
    ...named.filter((name) => name === SERVICE_ID || packs?.has(name)),
    ...(packs?.get(id)?.needs ?? []),
    ...packsBelow(supply, source),
  ]
  return [...new Set(needs)].sort()
}

/** Enters a plugin, and the official packages that it needs and the project lacks. */
export async function enrol(
  supply: Supply,
  roster: Roster,
  manifest: Manifest,
  source: Package & Pick<PluginSource, 'spec'>,
  implied = false,
): Promise<void> {
  assertPinnedByWorkspace(supply, source)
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
