import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ancestors, isRecord, readBytes, type PackageManager } from '@tool/shared-utils'
import { findWorkspace, readPnpmWorkspace, readWorkspaceManifest } from './find-workspace.ts'

const PATH_SETTING = /^(\s*(?:yarnPath:|yarn-path|- path:|\w+FilePath:|cafile\b\s*=?)[ \t]*)(.+)$/gm

/** A settings file as its manager reads it, which is as UTF-8, with its paths made absolute. */
function readSettingsFile(dir: string, name: string): string | undefined {
  const text = readBytes(path.join(dir, name))?.toString()
  return text?.replace(/^\uFEFF/, '').replace(PATH_SETTING, (line, key: string, value: string) => {
    const file = value.trim().replace(/^(["'])(.*)\1$/, '$2')
    return /^(~|\$)/.test(file) ? line : key + JSON.stringify(path.resolve(dir, file))
  })
}

/** The registries in pnpm-workspace.yaml, as lines of an .npmrc. */
function pnpmRegistries(dir: string): string {
  const { registry, registries } = readPnpmWorkspace(dir) ?? {}
  return Object.entries({ default: registry, ...(isRecord(registries) && registries) })
    .filter((entry): entry is [string, string] => typeof entry[1] === 'string')
    .map(([scope, url]) => `${scope === 'default' ? '' : `${scope}:`}registry=${url}\n`)
    .join('')
}

/** The folders whose settings a manager reads for a project, the weakest first. */
function placesOf(manager: PackageManager, root: string): string[] {
  if (manager === 'yarn') return ancestors(root).reverse()
  const top = findWorkspace(root) ?? root
  return manager === 'pnpm' ? [...new Set([top, root])] : [top]
}

/**
 * Makes a project in or below the empty folder `dir` in which a package manager has the registries,
 * tokens and version that it has in `root`. Returns its folder.
 */
export function makeScratchProject(
  dir: string,
  manager: PackageManager,
  root: string,
  fields: object = {},
): string {
  const places = placesOf(manager, root)
  const write = (name: string, text: string): void =>
    fs.writeFileSync(path.join(dir, name), text, { mode: 0o600 })
  // Yarn merges this file from each folder above, so every copy gets a level of its own.
  for (const place of manager === 'yarn' ? places : []) {
    const text = readSettingsFile(place, '.yarnrc.yml')
    if (text === undefined) continue
    dir = path.join(dir, 'in')
    fs.mkdirSync(dir)
    write('.yarnrc.yml', text)
  }
  const top = findWorkspace(root) ?? root
  // The .env files hold variables, such as a token, that the settings may use.
  const own = { npm: [], pnpm: [], yarn: ['.yarnrc', '.env.yarn'], bun: ['bunfig.toml', '.env'] }
  for (const name of ['.npmrc', ...own[manager]]) {
    const texts = (name.startsWith('.env') ? [top] : places).map((at) => readSettingsFile(at, name))
    if (manager === 'pnpm') texts.push(pnpmRegistries(top))
    if (texts.some(Boolean)) write(name, texts.join('\n'))
  }
  // Without a lockfile of its own, Yarn takes the folder for a stray part of a project above it.
  if (manager === 'yarn') write('yarn.lock', '')
  const { packageManager: pinned } = readWorkspaceManifest(top) ?? {}
  const packageManager = String(pinned).startsWith(`${manager}@`) ? pinned : undefined
  write('package.json', JSON.stringify({ private: true, packageManager, ...fields }))
  return dir
}

/** Like `makeScratchProject`, in a temporary folder for the length of `work`. */
export async function withScratchProject<T>(
  manager: PackageManager,
  root: string,
  work: (dir: string) => Promise<T>,
): Promise<T> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-registry-'))
  try {
    return await work(makeScratchProject(home, manager, root))
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  }
}
