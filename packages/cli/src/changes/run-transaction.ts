import fs from 'node:fs'
import path from 'node:path'
import {
  beginTransaction,
  changesTo,
  diskView,
  ledgerFiles,
  recordHook,
  rescueEdits,
} from '@tool/generator-api/internal'
import type {
  Content,
  FileChange,
  HistoryEntry,
  Hook,
  Ledger,
  Message,
  Transaction,
} from '@tool/generator-api/internal'
import { blamePlugin, messageOf, ToolError, type Manifest } from '@tool/shared-utils'
import { cancelledError } from '../system/errors.ts'
import { findWorkspace } from '../system/package-managers/find-workspace.ts'
import { rememberFiles } from '../system/package-managers/lockfile.ts'
import type { InstallOptions, Packages } from '../system/package-managers/package-manager.ts'
import { PNPM_SETTINGS } from '../system/package-managers/pnpm-settings.ts'
import type { Session } from './with-project.ts'

/** What happened after the plan's own files were written. */
export interface LaterChanges {
  changes: FileChange[]
  messages: Message[]
}

/** More work inside the same transaction. */
export interface FurtherSteps extends Pick<Transaction, 'apply' | 'watch'> {
  install: () => Promise<void>
}

export interface Work extends Pick<InstallOptions, 'tested'> {
  /** The command line, as `undo` shows it. */
  command: string
  changes: readonly FileChange[]
  packages: Packages
  install: boolean
  /** A package.json to install before anything changes. */
  installFirst?: Manifest
  ledger?: Ledger
  hooks?: readonly Hook[]
  undoes?: HistoryEntry
  /** Runs last, if there was an install. Throwing takes the whole command back. */
  verify?: (steps: FurtherSteps) => Promise<LaterChanges>
}

const writeFile = (root: string, transaction: Transaction, file: string, content: Content): void =>
  transaction.apply(changesTo(new Map([[file, content]]), diskView(root)))

function install(
  { root, lock }: Session,
  transaction: Transaction,
  { packages, tested }: Pick<Work, 'packages' | 'tested'>,
) {
  const write = (file: string, content: Buffer): void => writeFile(root, transaction, file, content)
  // pnpm also writes to its settings, such as exceptions to its default release age.
  const files = [...packages.lockfiles(), ...(packages.manager === 'pnpm' ? [PNPM_SETTINGS] : [])]
  return transaction.install(files, () =>
    packages.install(root, { onSpawn: lock?.share, tested, write }),
  )
}

/** Runs a hook until it ends or the user cancels. A hook that never ends must not trap them. */
function runHook(hook: Hook, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(cancelledError())
    signal?.addEventListener('abort', cancel)
    Promise.resolve()
      .then(hook.run)
      .then(resolve, (error: unknown) => reject(blamePlugin(hook.plugin, error)))
      .finally(() => signal?.removeEventListener('abort', cancel))
  })
}

async function rollBackWork(
  session: Session,
  transaction: Transaction,
  work: Work,
  { hasInstalled, restoreWorkspace }: { hasInstalled: boolean; restoreWorkspace?: () => void },
) {
  const { logger, signal } = session.context
  let needsInstall: boolean | undefined
  try {
    const result = transaction.rollBack()
    for (const note of result?.notes ?? []) logger.warn(note)
    needsInstall = result?.needsInstall || restoreWorkspace !== undefined
  } catch (error) {
    throw new ToolError(`The command failed, and so did taking it back: ${messageOf(error)}`, {
      code: 'ROLLBACK_FAILED',
      hint: 'The backups are safe. Remove the cause, then run any tool command to restore the project.',
      cause: error,
    })
  }
  const isProject = fs.existsSync(path.join(session.root, 'package.json'))
  if (needsInstall && isProject && hasInstalled && !signal?.aborted) {
    const repair = beginTransaction(session.root, work.command)
    needsInstall = await install(session, repair, { packages: work.packages }).then(
      () => false,
      () => true,
    )
    repair.rollBack()
  }
  // Only now, because npm takes out no package that its lockfile does not list.
  restoreWorkspace?.()
  logger.info('Your files are as they were.')
  if (needsInstall) logger.info(`If packages are missing, run "${work.packages.manager} install".`)
}

/** Writes, installs and runs the hooks: all of it, or none. Returns what the hooks did. */
export async function runTransaction(session: Session, work: Work): Promise<LaterChanges> {
  const { root, context } = session
  const checkpoint = async (): Promise<void> => {
    // A signal that came during synchronous work is only delivered on a later turn.
    await new Promise((resolve) => setTimeout(resolve))
    if (context.signal?.aborted) throw cancelledError()
  }
  await checkpoint()
  // An install in a member writes files of the workspace, which the transaction does not cover.
  const workspace = work.install ? findWorkspace(root) : undefined
  const restoreWorkspace = workspace
    ? rememberFiles(workspace, [...work.packages.lockfiles(), PNPM_SETTINGS])
    : undefined
  const transaction = beginTransaction(root, work.command, work.undoes)
  const byHooks: FileChange[] = []
  const messages: Message[] = []
  let { ledger } = work
  let hasInstalled = false
  try {
    if (work.install && work.installFirst) {
      const original = diskView(root).read('package.json')
      writeFile(root, transaction, 'package.json', Buffer.from(JSON.stringify(work.installFirst)))
      await install(session, transaction, { packages: work.packages })
      hasInstalled = true
      writeFile(root, transaction, 'package.json', original)
    }
    // npm only takes out what its lockfile lists, so a lockfile that is to go waits for the install.
    const late = work.changes.filter(
      ({ path, after }) => work.install && !after && work.packages.lockfiles().includes(path),
    )
    transaction.apply(work.changes.filter((change) => !late.includes(change)))
    if (work.install) await install(session, transaction, work)
    if (late.length > 0) {
      transaction.apply(changesTo(new Map(late.map(({ path }) => [path, null])), diskView(root)))
    }
    hasInstalled = work.install
    for (const hook of work.hooks ?? []) {
      await checkpoint()
      const logged = hook.messages?.length
      const changed = await transaction.watch(() => runHook(hook, context.signal))
      const sources = changed.filter(({ path }) => !work.packages.lockfiles().includes(path))
      messages.push(...(hook.messages?.slice(logged) ?? []))
      const rescue = ledger && rescueEdits(ledger, hook, sources)
      if (ledger && rescue) {
        if (rescue.repairs.length > 0) transaction.apply(rescue.repairs)
        ledger = recordHook(ledger, hook, rescue.recorded)
        messages.push(...rescue.messages)
      }
      const isTakenBack = ({ path, before }: FileChange) =>
        rescue?.repairs.some((repair) => repair.path === path && repair.after === before)
      byHooks.push(...sources.filter((change) => !isTakenBack(change)))
    }
    if (ledger && byHooks.length > 0) {
      const disk = diskView(root)
      transaction.apply(changesTo(ledgerFiles(ledger, disk), disk))
    }
    if (work.install && work.verify) {
      const more = await work.verify({
        apply: transaction.apply,
        watch: transaction.watch,
        install: () => install(session, transaction, work),
      })
      byHooks.push(...more.changes)
      messages.push(...more.messages)
    }
    await checkpoint()
    transaction.commit()
    return { changes: byHooks, messages }
  } catch (error) {
    await rollBackWork(session, transaction, work, { hasInstalled, restoreWorkspace })
    throw error
  }
}
