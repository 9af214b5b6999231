import {
  diskView,
  hasPendingTransaction,
  lockProject,
  rollBack,
} from '@tool/generator-api/internal'
import type { Lock, RollBack, View } from '@tool/generator-api/internal'
import { codeOf } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import type { ChangeOptions } from './change-options.ts'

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
