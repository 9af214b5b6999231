import fs from 'node:fs'
import path from 'node:path'
import type { GuestEntries } from '@tool/generator-api'
import { SERVICE_ID } from '@tool/generator-api/internal'
import { findPackageDir, readManifest, ToolError, type Manifest } from '@tool/shared-utils'
import type { Context } from '../system/context.ts'
import { specIn } from '../system/dependency-specs.ts'
import type { Packages } from '../system/package-managers/package-manager.ts'
import { packPathOf, readPacks, type Packs } from './packs.ts'
import { isAddable } from './plugin-spec.ts'
import { createStaging, type Staging } from './staging.ts'
import { unpackTarball } from './unpack-tarball.ts'

/** A plugin's code on this machine. */
export interface PluginSource {
  id: string
  version: string
  dir: string
  manifest: Manifest
  /** What the project writes into its package.json to get the same. */
  spec: string
  /** Set by `withHost`, for a package that was written for another tool. */
  hosted?: GuestEntries
}

/** What one command needs to fetch plugins: packs, a package manager and temporary folders. */
export interface Fetcher {
  root: string
  packs: Packs | undefined
  packages: Packages
  staging: Staging
  /** The package.json of each package that has been fetched or unpacked. */
  fetched: Map<string, Manifest>
}

/** `spec` defaults to a range from the plugin's own version. */
export function sourceIn(dir: string, spec?: string, shownAs: string = dir): PluginSource {
  const manifest = readManifest(dir) ?? {}
  const { name: id = '', version = '0.0.0' } = manifest
  if (isAddable(id) || id === SERVICE_ID) {
    return { id, version, dir, manifest, spec: spec ?? `^${version}` }
  }
  const found = id ? `is the package "${id}"` : 'has no package.json with a name'
  throw new ToolError(`${shownAs} ${found}, so it is not a plugin.`, {
    code: 'NOT_A_PLUGIN',
    hint: 'A plugin is named tool-plugin-<name> or @<scope>/tool-plugin-<name>.',
  })
}

export function sourceInTarball(
  { staging, fetched }: Fetcher,
  file: string,
  spec?: string,
): PluginSource {
  const dir = staging.folder()
  unpackTarball(file, dir)
  const source = sourceIn(dir, spec, file)
  fetched.set(source.id, source.manifest)
  return source
}

/** A merge of two branches may leave out a pack, and its name tells whether ours is the same. */
function findPack({ root, packs }: Fetcher, id: string, pack: string): string {
  const file = path.join(root, pack)
  if (fs.existsSync(file)) return file
  const own = packs?.get(id)
  if (own && packPathOf(own.spec) === pack) return own.file
  throw new ToolError(`package.json names ${pack}, which the project lacks.`, {
    code: 'BAD_TARBALL',
    hint: 'Restore it from version control. After a merge, keep the packs of both branches.',
  })
}

/** The copy that the project has. A pack is read directly, so it needs no install. */
export function installedSource(
  fetcher: Fetcher,
  manifest: Manifest,
  id: string,
): PluginSource | undefined {
  const spec = specIn(manifest, id)
  if (spec === undefined) return undefined
  const pack = packPathOf(spec)
  if (pack) return sourceInTarball(fetcher, findPack(fetcher, id, pack), spec)
  const dir = findPackageDir(id, fetcher.root)
  return dir === undefined ? undefined : { ...sourceIn(dir, spec), id }
}

/** Runs `work` with a fetcher, and removes what was fetched afterwards. */
export async function withFetcher<T>(
  context: Context,
  root: string,
  packages: Packages,
  work: (fetcher: Fetcher) => Promise<T>,
): Promise<T> {
  const packs = readPacks(context.packsDir)
  const staging = createStaging({ root, packs, packages })
  try {
    return await work({ root, packs, packages, staging, fetched: new Map() })
  } finally {
    staging.dispose()
  }
}
