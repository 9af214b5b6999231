import path from 'node:path'
import { CLI_ID, SERVICE_ID, type FileChange, type Ledger } from '@tool/generator-api/internal'
import { findPackageDir, isOfficial, isPluginId, readManifest, ToolError } from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { packPathOf } from '../plugins/packs.ts'
import type { PluginSource, Fetcher } from '../plugins/plugin-source.ts'
import { specIn } from '../system/dependency-specs.ts'
import {
  findWorkspace,
  memberPath,
  readPnpmWorkspace,
  readWorkspaceManifest,
} from '../system/package-managers/find-workspace.ts'
import type { Packages } from '../system/package-managers/package-manager.ts'
import { PNPM_SETTINGS } from '../system/package-managers/pnpm-settings.ts'

/** A package that the CLI put into package.json. */
export interface ManagedPackage {
  spec: string
  /** The official packages that it cannot work without. */
  needs?: string[]
  /** Those of `needs` that one of its dependencies has as a peer. */
  deepPeers?: string[]
  /** True when it was added as a requirement. It is removed with the last package that needs it. */
  implied?: boolean
}

/** What the CLI itself writes to a project. The ledger keeps it as the CLI's answers. */
export type ManagedPackages = {
  packages: Record<string, ManagedPackage>
  /** For a project that `create` made: its first package.json fields and settings files. */
  created?: { manifest: Record<string, unknown>; files: Record<string, string> }
  /** A workspace takes overrides from its root only. */
  inWorkspace?: boolean
  /** From version 11, pnpm takes overrides from pnpm-workspace.yaml only. */
  hasPnpmOverrides?: boolean
}

export const readManagedPackages = (ledger: Ledger): ManagedPackages => ({
  packages: {},
  ...structuredClone(ledger.plugins[CLI_ID]?.answers),
})

/** Where a project's overrides go. Once pnpm 11 has been used, they stay where it reads them. */
export function overridesPlace(
  root: string,
  { manager, major }: Packages,
  recorded?: ManagedPackages,
): Pick<ManagedPackages, 'inWorkspace' | 'hasPnpmOverrides'> {
  const hasPnpmOverrides = manager === 'pnpm' && (major >= 11 || recorded?.hasPnpmOverrides)
  return {
    inWorkspace: findWorkspace(root) ? true : undefined,
    hasPnpmOverrides: hasPnpmOverrides || undefined,
  }
}

type Package = Pick<PluginSource, 'id' | 'manifest'> & { dir?: string }

function requiredPeers({ peerDependencies = {}, peerDependenciesMeta }: Manifest): string[] {
  const meta = (peerDependenciesMeta ?? {}) as Record<string, { optional?: boolean }>
  return Object.keys(peerDependencies).filter((name) => !meta[name]?.optional)
}

/** The official packages that a third party's package reaches, at any depth. */
function packsBelow({ packs }: Fetcher, { id, manifest, dir }: Package) {
  const found = { dependencies: new Set<string>(), deepPeers: new Set<string>() }
  if (!packs || isOfficial(id)) return found
  const queue = new Map([[dir, manifest]])
  for (const [from, current] of queue) {
    for (const name of current === manifest ? [] : requiredPeers(current)) {
      if (packs.has(name)) found.deepPeers.add(name)
    }
    for (const name of Object.keys({ ...current.dependencies, ...current.optionalDependencies })) {
      if (packs.has(name)) found.dependencies.add(name)
      const next = !packs.has(name) && from && findPackageDir(name, from)
      if (next && !queue.has(next)) queue.set(next, readManifest(next) ?? {})
    }
  }
  return found
}

/** Only a workspace's root can pin a pack. Without the pin, pnpm, Yarn and Bun would ask a registry. */
function assertPinnedByWorkspace(fetcher: Fetcher, source: Package): void {
  const { root, packs, packages } = fetcher
  const workspace = packages.manager === 'npm' ? undefined : findWorkspace(root)
  if (!workspace) return
  const isPnpm = packages.manager === 'pnpm'
  const { overrides, resolutions, pnpm } = readWorkspaceManifest(workspace) ?? {}
  const inYaml = isPnpm ? readPnpmWorkspace(workspace)?.overrides : undefined
  const inManifest = isPnpm ? packages.major < 11 && [resolutions, pnpm] : [resolutions, overrides]
  const pins = JSON.stringify([inYaml, inManifest])
  const member = memberPath(workspace, root)
  const open = [...packsBelow(fetcher, source).dependencies].filter(
    (name) => !pins.includes(`${name}":`),
  )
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

/** Refuses to replace a pack while the root of the workspace pins it by its file name. */
export function assertRootPinsFollow(root: string, changes: readonly FileChange[]): void {
  const packs = changes.filter(({ path }) => path.startsWith('.tool/packs/'))
  const workspace = packs.length > 0 ? findWorkspace(root) : undefined
  if (!workspace) return
  const member = memberPath(workspace, root)
  const pins = JSON.stringify([readPnpmWorkspace(workspace), readWorkspaceManifest(workspace)])
  const nameOf = (file: string): string => file.replace(/-\d+\.\d+\.\d+.*/, '')
  const stale = packs.flatMap(({ path: old, after }) => {
    const next = packs.find((other) => other.after && nameOf(other.path) === nameOf(old))
    return !after && next && pins.includes(`${member}/${old}`) ? `  ${old} → ${next.path}` : []
  })
  if (stale.length === 0) return
  throw new ToolError(`The root of the workspace pins packs that this command replaces.`, {
    code: 'PIN_NEEDED',
    hint: `Change these paths in the overrides or resolutions of ${workspace}, then run the command again:\n${stale.join('\n')}`,
  })
}

/** The official packages that a plugin cannot work without. */
export function needsOf(fetcher: Fetcher, source: Package): string[] {
  const { packs } = fetcher
  const { id, manifest } = source
  const named = [...Object.keys(manifest.dependencies ?? {}), ...requiredPeers(manifest)]
  const below = packsBelow(fetcher, source)
  const needs = [
    ...(isOfficial(id) && isPluginId(id) ? [SERVICE_ID] : []),
    // From a registry, the package manager finds all but the service by itself.
    ...named.filter((name) => name === SERVICE_ID || packs?.has(name)),
    ...(packs?.get(id)?.needs ?? []),
    ...below.dependencies,
    ...below.deepPeers,
  ]
  return [...new Set(needs)].sort()
}

/** Records a plugin, and the official packages that it needs and the project lacks. */
export async function addManagedPackage(
  fetcher: Fetcher,
  managed: ManagedPackages,
  manifest: Manifest,
  source: Package & Pick<PluginSource, 'spec'>,
  implied = false,
): Promise<void> {
  assertPinnedByWorkspace(fetcher, source)
  const needs = needsOf(fetcher, source)
  const deepPeers = [...packsBelow(fetcher, source).deepPeers].sort()
  managed.packages[source.id] = {
    spec: source.spec,
    needs: needs.length > 0 ? needs : undefined,
    deepPeers: deepPeers.length > 0 ? deepPeers : undefined,
    implied: implied || undefined,
  }
  for (const id of needs) {
    if (managed.packages[id] || specIn(manifest, id)) continue
    const pack = fetcher.packs?.get(id)
    const needed = pack
      ? { id, spec: pack.spec, manifest: {} }
      : await fetchPlugin(fetcher, { kind: 'name', name: id, candidates: [id] })
    await addManagedPackage(fetcher, managed, manifest, needed, true)
  }
}
