import fs from 'node:fs'
import path from 'node:path'
import type { Content, Files, View } from '@tool/generator-api/internal'
import { readJsonObject } from '@tool/shared-utils'

const PACKS_DIR = '.tool/packs'

/** A tarball of an official package that the self-contained form carries. */
export interface Pack {
  version: string
  /** Where the tarball is in this installation. */
  file: string
  /** What a project writes into its package.json. */
  spec: string
  /** The official packages that it imports. */
  needs: string[]
}

export type Packs = ReadonlyMap<string, Pack>

/** The packs by package name. The published form has none. */
export function readPacks(packsDir: string | undefined): Packs | undefined {
  if (!packsDir) return undefined
  const index = readJsonObject(path.join(packsDir, 'index.json')) as Record<string, Pack>
  return new Map(
    Object.entries(index).map(([name, pack]) => [
      name,
      { ...pack, file: path.join(packsDir, pack.file), spec: `file:${PACKS_DIR}/${pack.file}` },
    ]),
  )
}

/** The project path of the tarball that a spec names, if it names one of the project's packs. */
export function packPathOf(spec: string | undefined): string | undefined {
  return /^file:(?:\.\/)?(\.tool\/packs\/[^/]+)$/.exec(spec ?? '')?.[1]
}

/** What `.tool/packs` must hold: the tarballs that package.json names, and no others. */
export function packFiles(manifestText: string, disk: View, packs: Packs | undefined): Files {
  const named = new Set(manifestText.match(/\.tool\/packs\/[^"/]+/g))
  const files = new Map<string, Content>()
  for (const file of disk.list(PACKS_DIR)) if (!named.has(file)) files.set(file, null)
  for (const { file, spec } of packs?.values() ?? []) {
    const target = packPathOf(spec) ?? ''
    if (named.has(target)) files.set(target, fs.readFileSync(file))
  }
  // Many projects ignore *.tgz, and a colleague's install needs these.
  if (named.size > 0) files.set(`${PACKS_DIR}/.gitignore`, Buffer.from('!*.tgz\n'))
  return files
}
