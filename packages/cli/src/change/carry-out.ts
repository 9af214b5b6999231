import { isDeepStrictEqual } from 'node:util'
import {
  changesTo,
  checkChanges,
  ledgerFiles,
  toText,
  unifiedDiff,
} from '@tool/generator-api/internal'
import type {
  Content,
  FileChange,
  FilePlan,
  Ledger,
  Plan,
  Resolution,
} from '@tool/generator-api/internal'
import { parseJsonObject } from '@tool/shared-utils'
import { packFiles, readPacks } from '../plugins/packs.ts'
import type { ChangeOptions, ChangeResult, ChangedFile } from './change-options.ts'
import { actionOf, printDryRun, printFiles, printMessages } from './print-change.ts'
import { runTransaction, type Work } from './run-transaction.ts'
import { settleConflicts } from './settle-conflicts.ts'
import type { Session } from './with-project.ts'

export interface Change extends Pick<Work, 'command' | 'packages' | 'undoes' | 'verify'> {
  plan: FilePlan & Partial<Plan>
  plugins: string[]
  /** Settles conflicts when there is no flag and nobody to ask. */
  fallback?: Resolution
  /** A new project is written without a list of its files or a last question. */
  isNew?: boolean
  /** Installs even if no dependency's line changed, as when a folder or branch has moved on. */
  mustInstall?: boolean
  /** What the user should know before agreeing, and the command itself reports afterwards. */
  caveat?: string
}

const INSTALL_FIELDS = /[dD]ependencies$|^(overrides|resolutions|pnpm)$/

/** The fields of package.json that decide an install, or `undefined` when it cannot be read. */
function installFields(manifest: Content): unknown {
  try {
    const fields = Object.entries(parseJsonObject(manifest ? toText(manifest) : '', 'package.json'))
    return Object.fromEntries(fields.filter(([field]) => INSTALL_FIELDS.test(field)))
  } catch {
    return undefined
  }
}

const isRecordFile = ({ path }: { path: string }): boolean => path.startsWith('.tool/')

function describe(changes: readonly FileChange[], withDiff: boolean): ChangedFile[] {
  return changes
    .filter((change) => !isRecordFile(change))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((change) => ({
      path: change.path,
      action: actionOf(change),
      ...(withDiff && { diff: unifiedDiff(change) }),
    }))
}

/** The changes under `.tool/` that go with a ledger and the package.json beside it. */
export function recordChanges(
  { context, disk }: Session,
  ledger: Ledger,
  manifest: Content,
): FileChange[] {
  const packs = packFiles(manifest ? toText(manifest) : '', disk, readPacks(context.packsDir))
  return changesTo(new Map([...ledgerFiles(ledger, disk), ...packs]), disk)
}

/** Takes a plan through conflicts, preview, transaction, install and hooks. */
export async function carryOut(
  session: Session,
  change: Change,
  options: ChangeOptions,
): Promise<ChangeResult> {
  const { context, root, disk } = session
  const { logger, prompter } = context
  const { plan, plugins, packages } = change
  const { ledger, hooks = [] } = plan
  const dryRun = options.dryRun ?? false
  const settled = await settleConflicts(context, plan.conflicts, options, change.fallback)
  const changes = [...plan.changes, ...settled.changes]

  const before = disk.read('package.json')
  const edit = changes.find(({ path }) => path === 'package.json')
  const after = edit ? edit.after : before
  if (ledger) changes.push(...recordChanges(session, ledger, after))
  checkChanges(root, changes)

  const result: ChangeResult = {
    root,
    dryRun,
    cancelled: false,
    plugins,
    changes: describe(changes, dryRun),
    conflicts: settled.conflicts,
    messages: [...plan.messages, ...settled.messages],
    skippedHooks: dryRun ? hooks.map(({ plugin, name }) => ({ plugin, name })) : [],
    installed: false,
  }
  if (dryRun) {
    printDryRun(logger, result, changes.some(isRecordFile))
    return result
  }
  if (!change.isNew) printFiles(logger, result.changes)
  const asks = prompter && !options.yes && !change.isNew && result.changes.length > 0
  const shown = asks ? plan.messages.filter(({ level }) => level === 'warn') : []
  if (asks) {
    printMessages(logger, shown)
    if (change.caveat) logger.warn(change.caveat)
    const message = 'Apply these changes?'
    const preview = {
      diffs: describe(changes, true).map(({ path, diff = '' }) => ({ path, diff })),
      notes: [
        ...result.messages.map(({ text }) => text),
        ...(change.caveat ? [change.caveat] : []),
        ...hooks.map(({ plugin, name }) => `The ${name} hook of ${plugin} may change more files.`),
      ],
    }
    if (!(await prompter.ask({ name: 'yes', type: 'confirm', message, default: true, preview }))) {
      logger.info('Nothing was changed.')
      return { ...result, cancelled: true, changes: [] }
    }
  }

  const wanted = installFields(after)
  const isDue =
    change.mustInstall ||
    session.recovered?.needsInstall ||
    !isDeepStrictEqual(installFields(before), wanted)
  const install = isDue && wanted !== undefined && options.install !== false
  if (changes.length > 0 || hooks.length > 0 || install || change.undoes) {
    const byHooks = await runTransaction(session, { ...change, changes, install, ledger, hooks })
    const more = describe(byHooks.changes, false).filter(
      ({ path }) => !changes.some((c) => c.path === path),
    )
    if (!change.isNew) printFiles(logger, more)
    result.changes.push(...more)
    result.messages.push(...byHooks.messages)
  }
  if (isDue && after && !install && !change.isNew) {
    const text = `The dependencies changed. Run "${packages.manager} install".`
    result.messages.push({ level: 'info', text })
  }
  printMessages(
    logger,
    result.messages.filter((message) => !shown.includes(message)),
  )
  return { ...result, installed: install }
}
