import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { kebabCase } from '@tool/internal/text'
import { ancestors, isRecord, readBytes, type PackageManager } from '@tool/shared-utils'
import { findWorkspace, readPnpmWorkspace, readWorkspaceManifest } from './find-workspace.ts'
import { PNPM_SETTINGS } from './pnpm-settings.ts'

const PATH_SETTING = /^(\s*(?:yarnPath:|yarn-path|- path:|\w+FilePath:|cafile\b\s*=?)[ \t]*)(.+)$/gm

/** A settings file as its manager reads it, which is as UTF-8, with its paths made absolute. */
function readSettingsFile(dir: string, name: string): string | undefined {
  const text = readBytes(path.join(dir, name))?.toString()
  return text?.replace(/^\uFEFF/, '').replace(PATH_SETTING, (line, key: string, value: string) => {
    const file = value.trim().replace(/^(["'])(.*)\1$/, '$2')
    return /^(~|\$)/.test(file) ? line : key + JSON.stringify(path.resolve(dir, file))
  })
}

// Which versions pnpm accepts, and how it reaches them. The rest describes the project's layout.
const PNPM_POLICY =
  /^(minimumReleaseAge|trust|blockExoticSubdeps|strictDepBuilds|(named)?[rR]egistr|fetch|verifyStore)/
const PNPM_NETWORK =
  /^((https?|no)?[pP]roxy|strictSsl|ca|cafile|cert|key|localAddress|maxsockets|(preferO|o)ffline)$/
const PNPM_PATHS = /^(cafile|npmrcAuthFile|(store|cache)Dir)$/

/** The settings of a pnpm-workspace.yaml that hold in a scratch project too. */
function carriedPnpmSettings(dir: string): Record<string, unknown> {
  const carried = Object.entries(readPnpmWorkspace(dir) ?? {})
    .filter(([key]) => [PNPM_POLICY, PNPM_NETWORK, PNPM_PATHS].some((kind) => kind.test(key)))
    .map(([key, value]) => {
      const isPath = PNPM_PATHS.test(key) && typeof value === 'string' && !/^[~$]/.test(value)
      return [key, isPath ? path.resolve(dir, value) : value] as const
    })
  return Object.fromEntries(carried)
}

/** The registries and network settings among them as lines of an .npmrc, for when npm runs. */
function toNpmrc({ registry, registries, ...settings }: Record<string, unknown>): string {
  // A registry stands under its scope, or has its scopes under its URL.
  const scoped = Object.entries(isRecord(registries) ? registries : {}).flatMap(([key, value]) =>
    isRecord(value) ? [value.scopes ?? []].flat().map((scope) => [scope, key]) : [[key, value]],
  )
  const network = Object.entries(settings).filter(([key]) => PNPM_NETWORK.test(key))
  return [
    ...[['default', registry], ...scoped].map(([scope, url]) => [
      scope === 'default' || scope === '@' ? 'registry' : `${String(scope)}:registry`,
      url,
    ]),
    ...network.map(([key, value]) => [key === 'noProxy' ? 'noproxy' : kebabCase(key), value]),
  ]
    .filter(([, value]) => value != null && typeof value !== 'object' && !/\n/.test(String(value)))
    .map(([key, value]) => `${String(key)}=${String(value)}\n`)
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
 * tokens, policies and version that it has in `root`. Returns its folder.
 */
export function makeScratchProject(
  dir: string,
  manager: PackageManager,
  root: string,
  fields: { overrides?: object; [field: string]: unknown } = {},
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
  const pnpmSettings = manager === 'pnpm' ? carriedPnpmSettings(top) : undefined
  if (pnpmSettings) {
    // From version 11, pnpm reads overrides from this file alone.
    const settings = { ...pnpmSettings, packages: ['.'], overrides: fields.overrides }
    write(PNPM_SETTINGS, JSON.stringify(settings))
  }
  // The .env files hold variables, such as a token, that the settings may use.
  const own = { npm: [], pnpm: [], yarn: ['.yarnrc', '.env.yarn'], bun: ['bunfig.toml', '.env'] }
  for (const name of ['.npmrc', ...own[manager]]) {
    const texts = (name.startsWith('.env') ? [top] : places).map((at) => readSettingsFile(at, name))
    if (pnpmSettings) texts.push(toNpmrc(pnpmSettings))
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
