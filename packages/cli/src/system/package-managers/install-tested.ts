import fs from 'node:fs'
import path from 'node:path'
import { toText } from '@tool/generator-api/internal'
import { codeOf, messageOf, parseJsonObject, type Logger } from '@tool/shared-utils'
import maxSatisfying from 'semver/ranges/max-satisfying.js'
import { isNewer, specIn } from '../dependency-specs.ts'
import { memberPath } from './find-workspace.ts'
import type { InstallPolicy } from './install-policy.ts'
import {
  lockPnpmRange,
  lockYarnRange,
  readLockfile,
  rememberFiles,
  type Lockfile,
  type Pin,
} from './lockfile.ts'
import { planResolution, TESTED_AT, type ManifestChange, type Resolution } from './tested-set.ts'

/** One install, and the ways in which its package manager can be run. */
export interface TestedInstall {
  root: string
  /** The folder of the lockfile: the project, or its workspace. */
  top: string
  lockfiles: readonly string[]
  isYarn1: boolean
  change: ManifestChange
  logger: Logger
  policy: () => Promise<InstallPolicy>
  /** Replaces a file of the project in a way that a rollback knows of. */
  write: (file: string, content: Buffer) => void
  install: () => Promise<unknown>
  /** Writes the lockfile alone, from versions that were published before `time` where it can. */
  resolve: (time: number) => Promise<unknown>
  /** Installs from versions that were published before `time`. Only npm keeps newer ones locked. */
  installBefore?: (time: number) => Promise<unknown>
}

const LACKS_VERSION =
  /ETARGET|ENOVERSIONS|^Found: \S+@undefined|\bE404\b|FETCH_404|\b404 \(?Not Found|(HTTP| -) 404\b/m

const OTHER_LOCKFILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml']

const isManagerFailure = (error: unknown): boolean =>
  codeOf(error) === 'PACKAGE_MANAGER_FAILED' || codeOf(error) === 'PEER_CONFLICT'

/** False if the registry lacks a version. Any other failure, such as a script's, is the user's to see. */
async function findsVersions(run: Promise<unknown>): Promise<boolean> {
  try {
    await run
    return true
  } catch (error) {
    if (isManagerFailure(error) && LACKS_VERSION.test(messageOf(error))) return false
    throw error
  }
}

/** Ties ranges to versions that the lockfile has. npm and Bun do so by themselves. */
function lockRanges({ root, top, lockfiles }: TestedInstall, pins: readonly Pin[]): void {
  const member = memberPath(top, root) || '.'
  const name = lockfiles.find((other) => other === 'yarn.lock' || other === 'pnpm-lock.yaml')
  const file = name && path.join(top, name)
  if (!file || !fs.existsSync(file)) return
  let text = fs.readFileSync(file, 'utf8')
  for (const pin of pins) {
    text = name === 'yarn.lock' ? lockYarnRange(text, pin) : lockPnpmRange(text, member, pin)
  }
  fs.writeFileSync(file, text)
}

/** Pins the dependencies of official packs. Yarn 1 has no cut-off date, and would take the newest. */
function holdBelowPacks({ root, top, change }: TestedInstall, { manifest, tested }: Resolution) {
  for (const { parent, name, version } of tested) {
    if (!parent) continue
    if (top === root) {
      const pin = { [`**/${parent}/${name}`]: version }
      manifest.resolutions = Object.assign(pin, manifest.resolutions)
    } else if (!specIn(change.previous, parent)) {
      // A member's resolutions do not count, so a new pack waits for the real install.
      delete manifest.devDependencies?.[parent]
    }
  }
}

/** Locks the tested versions from a temporary package.json. The real install then keeps them. */
async function lockTested(job: TestedInstall, plan: Resolution, original: Buffer, time: number) {
  lockRanges(job, plan.kept)
  if (job.isYarn1) holdBelowPacks(job, plan)
  job.write('package.json', Buffer.from(`${JSON.stringify(plan.manifest, null, 2)}\n`))
  try {
    await job.resolve(time)
  } catch (error) {
    if (isManagerFailure(error)) return false
    throw error
  } finally {
    job.write('package.json', original)
  }
  if (job.lockfiles.includes('yarn.lock')) lockRanges(job, [...plan.kept, ...plan.tested])
  return true
}

/** True if a package has lost a locked version to older ones. */
function hasDowngrade(before: Lockfile, after: Lockfile | undefined): boolean {
  const newest = (lock: Lockfile | undefined, name: string): string =>
    maxSatisfying(lock?.versionsOf(name) ?? [], '*', { includePrerelease: true }) ?? ''
  return before.names().some((name) => isNewer(newest(before, name), newest(after, name)))
}

/**
 * Installs a project so that what official plugins bring has the versions that this release was
 * tested with. Locked versions stay, and other packages resolve as usual.
 */
export async function installTested(job: TestedInstall): Promise<unknown> {
  const { root, top, lockfiles, logger } = job
  const original = fs.readFileSync(path.join(root, 'package.json'))
  // Bun takes over another manager's lockfile.
  const others = lockfiles.includes('bun.lock') ? OTHER_LOCKFILES : []
  const lock = readLockfile(top, [...lockfiles, ...others])
  const plan = planResolution(parseJsonObject(toText(original), 'package.json'), job.change, lock)
  if (!plan) return job.install()
  const { publishedBefore = Infinity, keepsLockfile } = await job.policy()
  if (publishedBefore < TESTED_AT) {
    logger.info('Your release age setting ends before the tested versions, so it chooses instead.')
    return job.install()
  }

  const modules = path.join(top, 'node_modules')
  const hadModules = fs.existsSync(modules)
  const restoreLockfiles = rememberFiles(top, lockfiles)
  const startOver = (): void => {
    restoreLockfiles()
    if (!hadModules) fs.rmSync(modules, { recursive: true, force: true, maxRetries: 3 })
  }
  // Without a lockfile, npm keeps what is installed, and only a real install looks there.
  const canLock = keepsLockfile && !(job.installBefore && !lock && hadModules)
  // A date on the real install would hold back a third party's plugin too.
  if (!canLock && !(job.installBefore && job.change.isAllOfficial)) return job.install()

  // One run is quicker than two, but a date misleads where a mirror has other versions or times.
  if (job.installBefore && (!plan.isPartial || !canLock)) {
    if (await findsVersions(job.installBefore(TESTED_AT))) {
      const now = readLockfile(top, lockfiles)
      const isInLock = ({ name, version }: Pin) => now?.versionsOf(name).includes(version)
      if (!canLock || plan.tested.every(isInLock)) return
    }
    startOver()
  }
  let isLocked = canLock && (await lockTested(job, plan, original, TESTED_AT))
  // When overrides change, pnpm and Bun resolve everything again, and the date would reject or
  // replace newer versions that the user has locked. The pins alone do no such harm.
  const rereadsLock = canLock && lock && /(pnpm-lock\.yaml|bun\.lock)$/.test(lock.file)
  if (rereadsLock && (!isLocked || hasDowngrade(lock, readLockfile(top, lockfiles)))) {
    startOver()
    isLocked = await lockTested(job, plan, original, Math.min(publishedBefore, Date.now()))
  }
  if (isLocked && (await findsVersions(job.install()))) return
  startOver()
  await job.install()
  logger.warn(
    'The registry could not supply every version that this release was tested with, so the newest that package.json allows were installed.',
  )
}
