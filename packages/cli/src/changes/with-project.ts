import fs from 'node:fs'
import path from 'node:path'
import type { Tree } from '@tool/generator-api'
import {
  diskView,
  hasPendingTransaction,
  lockProject,
  planEdits,
  readLedger,
  rollBack,
} from '@tool/generator-api/internal'
import type { Lock, RollBack, View } from '@tool/generator-api/internal'
import { codeOf, detectPackageManager, type PackageManager } from '@tool/shared-utils'
import type { Context } from '../system/context.ts'
import { cancelledError } from '../system/errors.ts'
import { findRoot } from '../system/find-project.ts'
import { createPackages, type Packages } from '../system/package-managers/package-manager.ts'
import { offerMirror } from '../system/package-managers/registries.ts'
import { readSettings } from '../system/settings/settings.ts'
import { applyChange } from './apply-change.ts'
import type { ChangeOptions, ChangeResult, ProjectOptions } from './change-options.ts'

/** A project that one command has to itself. */
export interface Session {
  context: Context
  root: string
  disk: View
  /** A dry run has none. */
  lock?: Lock
  /** The killed command that was taken back first, if there was one. */
  recovered?: RollBack
}

/** Locks a project, takes back a command that was killed in it, and runs `work`. */
export async function withProject<T>(
  context: Context,
  root: string,
  { dryRun }: ChangeOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { logger, signal } = context
  const onWait = (pid: number): void =>
    logger.info(`Waiting for another command (process ${pid}) to finish with this project`)
  let lock: Lock | undefined
  try {
    if (!dryRun || hasPendingTransaction(root)) lock = await lockProject(root, { signal, onWait })
    const recovered = lock && rollBack(root)
    if (recovered) {
      logger.warn(`"tool ${recovered.command}" was interrupted, so its changes were taken back.`)
      for (const note of recovered.notes) logger.warn(note)
      if (recovered.needsInstall)
        logger.warn('node_modules may be incomplete until the next install.')
    }
    return await work({ context, root, disk: diskView(root), lock, recovered })
  } catch (error) {
    throw signal?.aborted && codeOf(error) !== 'ROLLBACK_FAILED' ? cancelledError() : error
  } finally {
    lock?.release()
  }
}

/** The package manager that the project uses. `recorded` is the one that it was created with. */
export async function projectPackages(
  { context, root }: Pick<Session, 'context' | 'root'>,
  options: ProjectOptions & { packageManager?: PackageManager },
  recorded?: PackageManager,
): Promise<Packages> {
  const { packageManager, mirrors } = readSettings(context)
  const manager =
    options.packageManager ??
    (await detectPackageManager(root)) ??
    recorded ??
    packageManager ??
    'npm'
  const registry = await offerMirror(context, { ...options, manager, mirrors })
  return createPackages(context, { manager, root, registry }).catch((error) => {
    // Old projects often have two lockfiles. The one whose manager is here is the one in use.
    const hasNpmLock =
      !options.packageManager && fs.existsSync(path.join(root, 'package-lock.json'))
    if (codeOf(error) !== 'PACKAGE_MANAGER_NOT_FOUND' || !hasNpmLock) throw error
    return createPackages(context, { manager: 'npm', root, registry })
  })
}

/** Makes an edit that counts as the user's own, with the preview, install and undo of any command. */
export async function editProject(
  context: Context,
  options: ProjectOptions & { command: string; mustInstall?: boolean },
  prepare: (packages: Packages) => Promise<(tree: Tree) => void> | ((tree: Tree) => void),
): Promise<ChangeResult> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const recorded = readLedger(session.disk)?.project.packageManager
    const packages = await projectPackages(session, options, recorded)
    const changes = planEdits(root, session.disk, await prepare(packages))
    const plan = { changes, conflicts: [], messages: [] }
    const { command, mustInstall } = options
    return applyChange(session, { command, mustInstall, plan, packages, plugins: [] }, options)
  })
}
