import os from 'node:os'
import path from 'node:path'
import { camelCase } from '@tool/internal/text'
import { isRecord, parseJson, readBytes } from '@tool/shared-utils'
import picomatch from 'picomatch'

/** The user's settings that decide which versions a package manager accepts. */
export interface InstallPolicy {
  /** Versions that were published after this time are refused. */
  publishedBefore?: number
  /** True for a package that may be newer all the same. */
  isExempt: (name: string, version: string) => boolean
  keepsLockfile: boolean
  /** True when pnpm checks who published a version. */
  checksTrust?: boolean
  /** True when the user has told pnpm to fail on an install script that nobody has decided on. */
  failsOnScripts?: boolean
}

/** A package manager in a folder that has the project's settings. */
export interface PolicySource {
  dir: string
  version: string
  env: NodeJS.ProcessEnv
  run: (args: string[]) => Promise<string>
}

export const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

const ago = (count: unknown, unit: number): number | undefined =>
  Number(count) > 0 ? Date.now() - Number(count) * unit : undefined

/** Each entry is a name, a glob, or a name with the versions that it exempts. */
function exempting(list: unknown): InstallPolicy['isExempt'] {
  const patterns = [list ?? []].flat().map(String).filter(Boolean)
  return (name, version) =>
    patterns.some((pattern) => {
      const [, glob = pattern, versions] = /^(.[^@]*)@(?:npm:)?(.+)$/.exec(pattern) ?? []
      const isListed = versions?.split(/\s*\|\|\s*/).includes(version) ?? true
      return isListed && picomatch.isMatch(name, glob, { bash: true })
    })
}

/** `config list`, in camelCase whichever way the manager spells its keys. */
async function listSettings(
  { run }: PolicySource,
  flags: string[] = [],
): Promise<Record<string, unknown>> {
  const printed = await run(['config', 'list', '--json', ...flags])
  // pnpm prints its warnings first.
  const listed = parseJson(printed.slice(printed.search(/^\{/m)), 'The list of settings')
  return Object.fromEntries(
    Object.entries(isRecord(listed) ? listed : {}).map(([key, value]) => [camelCase(key), value]),
  )
}

export const noPolicy: InstallPolicy = { isExempt: () => false, keepsLockfile: true }

export async function readNpmPolicy(source: PolicySource): Promise<InstallPolicy> {
  // npm writes a log into its cache, even for this.
  const settings = await listSettings(source, [`--cache=${source.dir}`])
  const { before, minReleaseAge, minReleaseAgeExclude, packageLock } = settings
  const limits = [Date.parse(String(before)), ago(minReleaseAge, DAY) ?? NaN].filter(Boolean)
  return {
    publishedBefore: limits.length > 0 ? Math.min(...limits) : undefined,
    isExempt: exempting(minReleaseAgeExclude),
    keepsLockfile: packageLock !== false,
  }
}

export async function readPnpmPolicy(source: PolicySource): Promise<InstallPolicy> {
  const settings = await listSettings(source)
  // From version 11, pnpm waits a day unless it is told otherwise.
  const { minimumReleaseAge = Number.parseInt(source.version) >= 11 ? 1440 : 0 } = settings
  return {
    publishedBefore: ago(minimumReleaseAge, MINUTE),
    isExempt: exempting(settings.minimumReleaseAgeExclude),
    keepsLockfile: String(settings.lockfile ?? settings.packageLock) !== 'false',
    failsOnScripts: String(settings.strictDepBuilds) === 'true',
    checksTrust: (settings.trustPolicy ?? 'off') !== 'off',
  }
}

export async function readBerryPolicy({ run }: PolicySource): Promise<InstallPolicy> {
  const lines = (await run(['config', '--json'])).match(/^\{.*/gm) ?? []
  const settings = lines.map((line) => parseJson(line, 'The list of settings')).filter(isRecord)
  const get = (name: string): unknown => settings.find(({ key }) => key === name)?.effective
  return {
    ...noPolicy,
    publishedBefore: ago(get('npmMinimalAgeGate'), MINUTE),
    isExempt: exempting(get('npmPreapprovedPackages')),
  }
}

/** Bun has no command that prints its settings. */
export function readBunPolicy({ dir, env }: PolicySource): InstallPolicy {
  const home = env.XDG_CONFIG_HOME ?? env.HOME ?? os.homedir()
  const text = [path.join(dir, 'bunfig.toml'), path.join(home, '.bunfig.toml')]
    .map((file) => readBytes(file)?.toString().replace(/#.*/g, ''))
    .join('\n')
  const seconds = /\bminimumReleaseAge["']?\s*=\s*([\d_.e]+)/.exec(text)?.[1]
  const exempt = /\bminimumReleaseAgeExcludes["']?\s*=\s*\[([^\]]*)/.exec(text)?.[1]
  return {
    ...noPolicy,
    publishedBefore: ago(seconds?.replaceAll('_', ''), 1000),
    isExempt: exempting(exempt?.match(/[^\s"',]+/g)),
  }
}
