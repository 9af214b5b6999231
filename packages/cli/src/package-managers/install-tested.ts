import fs from 'node:fs'
import path from 'node:path'
import { toText } from '@tool/generator-api/internal'
import { codeOf, messageOf, parseJsonObject, type Logger } from '@tool/shared-utils'
import type { InstallPolicy } from './install-policy.ts'
import { lockYarnRange, readLockfile } from './lockfile.ts'
import { rememberFiles } from './remember-files.ts'
import { planResolution, TESTED_AT } from './tested-set.ts'
import type { ManifestChange, Pin, Resolution } from './tested-set.ts'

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

function lockRanges({ top, lockfiles }: TestedInstall, pins: readonly Pin[]): void {
  const file = path.join(top, 'yarn.lock')
  if (!lockfiles.includes('yarn.lock') || !fs.existsSync(file)) return
  let text = fs.readFileSync(file, 'utf8')
  for (const { name, range, version } of pins) text = lockYarnRange(text, name, range, version)
  fs.writeFileSync(file, text)
}

/** Locks the tested versions from a stand-in package.json. The real one's install then keeps them. */
async function lockTested(job: TestedInstall, plan: Resolution, original: Buffer) {
  lockRanges(job, plan.kept)
  const { manifest } = plan
  // The others have a date for what lies below a pack. Yarn 1 would take the newest.
  for (const { parent, name, version } of job.isYarn1 ? plan.tested : []) {
    const pin = parent && { [`**/${parent}/${name}`]: version }
    if (pin) manifest.resolutions = Object.assign(pin, manifest.resolutions)
  }
  job.write('package.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`))
  try {
    await job.resolve(TESTED_AT)
  } catch (error) {
    if (isManagerFailure(error)) return false
    throw error
  } finally {
    job.write('package.json', original)
  }
  lockRanges(job, [...plan.kept, ...plan.tested])
  return true
}

/**
 * Installs a project so that what official plugins bring has the versions that this release was
 * tested with. Locked versions stay, and other packages resolve as usual.
 */
export async function installTested(job: TestedInstall): Promise<unknown> {
  const { root, top, lockfiles, logger } = job
  const original = fs.readFileSync(path.join(root, 'package.json'))
  const lock = readLockfile(top, lockfiles)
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
  if (!canLock && !job.installBefore) return job.install()

  // One run is quicker than two, but a date misleads where a mirror has other versions or times.
  if (job.installBefore && (!plan.isPartial || !canLock)) {
    if (await findsVersions(job.installBefore(TESTED_AT))) {
      const now = readLockfile(top, lockfiles)
      const isLocked = ({ name, version }: Pin) => now?.versionsOf(name).includes(version)
      if (!canLock || plan.tested.every(isLocked)) return
    }
    startOver()
  }
  if (canLock && (await lockTested(job, plan, original)) && (await findsVersions(job.install()))) {
    return
  }
  startOver()
  await job.install()
  logger.warn(
    'The registry could not supply every version that this release was tested with, so the newest that package.json allows were installed.',
  )
}
