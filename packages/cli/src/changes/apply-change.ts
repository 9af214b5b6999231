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
import { isOfficial, isRecord, listPluginIds, parseJsonObject } from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import { packFiles, readPacks } from '../plugins/packs.ts'
import { DEPENDENCY_FIELDS, specIn } from '../system/dependency-specs.ts'
import { PNPM_SETTINGS } from '../system/package-managers/pnpm-settings.ts'
import type { ManifestChange } from '../system/package-managers/tested-set.ts'
import type { ChangeOptions, ChangeResult, ChangedFile } from './change-options.ts'
import { assertRootPinsFollow } from './managed-packages.ts'
import { actionOf, printDryRun, printFiles, printMessages } from './print-change.ts'
import { resolveConflicts } from './resolve-conflicts.ts'
import { runTransaction, type Work } from './run-transaction.ts'
import type { Session } from './with-project.ts'

export interface Change extends Pick<Work, 'command' | 'packages' | 'undoes' | 'verify'> {
  plan: FilePlan & Partial<Plan>
  plugins: string[]
  /** Resolves conflicts when there is no flag and nobody to ask. */
  fallback?: Resolution
  /** A new project is written without a list of its files or a last question. */
  isNew?: boolean
  /** Installs even if no dependency's line changed, as when a folder or branch has moved on. */
  mustInstall?: boolean
  /** With this, what official plugins bring gets its tested version, but for `--latest`. */
  testedSet?: Partial<Pick<ManifestChange, 'fetched'>>
  /** What the user should know before agreeing, and the command itself reports afterwards. */
  caveat?: string
}

const INSTALL_FIELDS = /[dD]ependencies$|^(overrides|resolutions|pnpm)$/

function parseManifest(content: Content): Manifest | undefined {
  try {
    return parseJsonObject(content ? toText(content) : '', 'package.json')
  } catch {
    return undefined
  }
}

/** The fields of package.json that decide an install. */
const installFields = (manifest: Manifest | undefined): unknown =>
  manifest &&
  Object.fromEntries(Object.entries(manifest).filter(([field]) => INSTALL_FIELDS.test(field)))

/**
 * pnpm and Bun look at a leaving plugin's locked dependencies once more. If the pin of a pack left
 * with it, they would fail or ask a registry. This gives the package.json that takes it out first.
 */
function withoutUnpinned(previous: Manifest = {}, next: Manifest = {}): Manifest | undefined {
  const pinsOf = ({ resolutions }: Manifest) => Object.keys(resolutions ?? {}).filter(isOfficial)
  if (pinsOf(previous).every((id) => pinsOf(next).includes(id))) return undefined
  const leaving = listPluginIds(previous).filter(
    (id) => !isOfficial(id) && specIn(previous, id) !== specIn(next, id),
  )
  const manifest = structuredClone(previous)
  for (const specs of DEPENDENCY_FIELDS.map((field) => manifest[field]).filter(isRecord)) {
    for (const id of leaving) delete specs[id]
  }
  return leaving.length > 0 ? manifest : undefined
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
export async function applyChange(
  session: Session,
  change: Change,
  options: ChangeOptions,
): Promise<ChangeResult> {
  const { context, root, disk } = session
  const { logger, prompter } = context
  const { plan, plugins, packages } = change
  const { ledger, hooks = [] } = plan
  const dryRun = options.dryRun ?? false
  const resolved = await resolveConflicts(context, plan.conflicts, options, change.fallback)
  const changes = [...plan.changes, ...resolved.changes]

  const before = disk.read('package.json')
  const edit = changes.find(({ path }) => path === 'package.json')
  const after = edit ? edit.after : before
  if (ledger) changes.push(...recordChanges(session, ledger, after))
  checkChanges(root, changes)
  assertRootPinsFollow(root, changes)

  const result: ChangeResult = {
    root,
    dryRun,
    cancelled: false,
    plugins,
    changes: describe(changes, dryRun),
    conflicts: resolved.conflicts,
    messages: [...plan.messages, ...resolved.messages],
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

  const previous = parseManifest(before)
  const wanted = installFields(parseManifest(after))
  const isDue =
    change.mustInstall ||
    session.recovered?.needsInstall ||
    changes.some(({ path }) => path === PNPM_SETTINGS) ||
    !isDeepStrictEqual(installFields(previous), wanted)
  const install = isDue && wanted !== undefined && options.install !== false
  if (changes.length > 0 || hooks.length > 0 || install || change.undoes) {
    const tested =
      change.testedSet && !options.latest
        ? {
            previous: previous ?? {},
            isAllOfficial: plugins.every(isOfficial),
            fetched: change.testedSet.fetched ?? new Map<string, Manifest>(),
          }
        : undefined
    const rereadsLock = ['pnpm', 'bun'].includes(packages.manager) && !change.undoes
    const installFirst = rereadsLock ? withoutUnpinned(previous, parseManifest(after)) : undefined
    const work = { ...change, changes, install, installFirst, ledger, hooks, tested }
    const byHooks = await runTransaction(session, work)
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
