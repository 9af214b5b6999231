import { isOfficial, type Manifest } from '@tool/shared-utils'
import maxSatisfying from 'semver/ranges/max-satisfying.js'
import validRange from 'semver/ranges/valid.js'
import { specIn } from '../dependency-specs.ts'
import type { Lockfile, Pin } from './lockfile.ts'
import recorded from './tested-versions.json' with { type: 'json' }

/** The versions that this release was tested with. `npm run refresh-versions` writes them. */
interface TestedSet {
  /** The set is the registry as it was at this time. */
  date: string
  /** What the ranges of official generators and packages resolved to. */
  versions: Record<string, string[]>
}

const TESTED: TestedSet = recorded

export const TESTED_NAMES: string[] = Object.keys(TESTED.versions)
export const TESTED_AT: number = Date.parse(TESTED.date)

/** What a command did to package.json. */
export interface ManifestChange {
  previous: Manifest
  /** True when all its plugins are official, so that every range that it wrote is one of ours. */
  isAllOfficial: boolean
  /** The package.json of each package that the command has fetched. */
  fetched: ReadonlyMap<string, Manifest>
}

/** How to resolve the new packages of official plugins, and nothing else, as they were tested. */
export interface Resolution {
  /** A package.json with tested versions for ranges, and without what may be newer than the set. */
  manifest: Manifest
  /** True when it leaves out or holds back a package. */
  isPartial: boolean
  tested: Pin[]
  /** Ranges that a version in the lockfile meets. */
  kept: Pin[]
}

const INSTALLED_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const

const testedVersion = (name: string, range: string): string | null =>
  maxSatisfying(Object.hasOwn(TESTED.versions, name) ? (TESTED.versions[name] ?? []) : [], range)

/** `undefined` when the install brings nothing that the tested set covers. */
export function planResolution(
  original: Manifest,
  { previous, isAllOfficial, fetched }: ManifestChange,
  lock: Lockfile | undefined,
): Resolution | undefined {
  const manifest = structuredClone(original)
  const plan: Resolution = { manifest, isPartial: false, tested: [], kept: [] }
  const newOfficial: string[] = []
  let isDue = false
  // npm refuses a direct dependency that differs from its override.
  const overrides = JSON.stringify([original.overrides, original.resolutions, original.pnpm])

  /** The spec to resolve in place of `spec`, or `undefined` to leave the package out. */
  function standIn(name: string, spec: string): string | undefined {
    const oldSpec = specIn(previous, name)
    const isRange = validRange(spec) !== null
    const locked = lock?.versionsOf(name) ?? []
    const kept = isRange ? maxSatisfying(locked, spec) : null
    if (kept) plan.kept.push({ name, range: spec, version: kept })
    // The locked version may be another package's, which the manager need not share.
    if (kept && spec !== oldSpec && testedVersion(name, spec)) isDue = true
    const seemsLocked = lock && (!lock.isReadable || (!isRange && lock.mentions(name)))
    if (kept || (seemsLocked && spec === oldSpec)) return spec

    if (isOfficial(name)) newOfficial.push(name)
    if (isOfficial(name) && spec.startsWith('file:')) return spec
    const version = isRange ? testedVersion(name, spec) : null
    const isOverridden = overrides.includes(`"${name}"`) || overrides.includes(`"$${name}"`)
    if (version || (isRange && isAllOfficial && spec !== oldSpec && !isOfficial(name))) {
      isDue = true
      if (!version || isOverridden) return spec
      plan.tested.push({ name, range: spec, version })
      return version
    }
    if (isOverridden) return spec

    // Anything else may be newer than the set. What it has locked so far must stay in the lockfile.
    plan.isPartial = true
    const old = isRange && oldSpec ? maxSatisfying(locked, '*') : null
    if (old && spec === oldSpec) plan.kept.push({ name, range: old, version: old })
    return spec === oldSpec ? (old ?? undefined) : lock?.mentions(name) ? oldSpec : undefined
  }

  for (const field of INSTALLED_FIELDS) {
    const specs = manifest[field] ?? {}
    for (const [name, spec] of Object.entries(specs)) {
      const replacement = standIn(name, String(spec))
      if (replacement !== undefined) specs[name] = replacement
      // npm and pnpm install a project's peers too.
      else for (const list of [specs, manifest.peerDependencies]) delete list?.[name]
    }
  }

  // An official package is published after the cut-off date, so its dependencies are pinned directly.
  const below = newOfficial.flatMap((parent) =>
    Object.entries(fetched.get(parent)?.dependencies ?? {}).map(
      (pair) => [parent, ...pair] as const,
    ),
  )
  for (const [parent, name, range] of below) {
    const locked = lock?.versionsOf(name) ?? []
    const kept = maxSatisfying(locked, range)
    if (kept) plan.kept.push({ name, range, version: kept })
    const version = testedVersion(name, range)
    if (kept || !version) continue
    isDue = true
    const present = specIn(manifest, name)
    const isFree = present === undefined && locked.length === 0 && !overrides.includes(`"${name}"`)
    if (isFree) manifest.devDependencies = { ...manifest.devDependencies, [name]: version }
    if (isFree || present === version) plan.tested.push({ name, range, version, parent })
  }
  return isDue ? plan : undefined
}
