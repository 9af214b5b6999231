import { ToolError } from '@tool/shared-utils'
import { sameText } from '../files/text.ts'
import { sameContent, type View } from '../files/view.ts'
import { LEDGER_FILE } from '../ledger/ledger-schema.ts'
import { stateOf } from '../ledger/timeline.ts'
import { pairFiles } from '../merge/pair-files.ts'
import type { HistoryEntry } from '../transaction/history.ts'
import { loadObject } from '../transaction/journal.ts'
import { brokenImports } from './broken-imports.ts'
import { mergeToDisk } from './merge-to-disk.ts'
import type { FilePlan } from './types.ts'

/**
 * The changes that take a command back. Edits made since are merged. `lockfiles` are never merged:
 * one that changed since is left for the install to correct.
 */
export function planUndo(disk: View, last: HistoryEntry, lockfiles: readonly string[]): FilePlan {
  const files = last.journal.entries.map((entry) => ({
    ...entry,
    before: loadObject(last.dir, entry.before),
    after: loadObject(last.dir, entry.written.at(-1) ?? null),
  }))
  const ledger = files.find(({ path }) => path === LEDGER_FILE)
  if (ledger && !sameText(disk.read(LEDGER_FILE), ledger.after)) {
    throw new ToolError(`The project's plugins changed since "${last.journal.command}" ran here.`, {
      code: 'CANNOT_UNDO',
      hint: 'Go back to the branch where it ran, or take a plugin out with "tool remove".',
    })
  }

  const undone = files.filter(
    ({ path, before, after }) =>
      !lockfiles.includes(path) || before === null || sameContent(disk.read(path), after),
  )
  const base = stateOf(
    disk,
    new Map(
      undone.map(({ path, after }) => [path, lockfiles.includes(path) ? disk.read(path) : after]),
    ),
  )
  const theirs = stateOf(disk, new Map(undone.map(({ path, before }) => [path, before])))
  const modes = new Map(
    files
      .filter(({ after, modeChanged }) => after === null || modeChanged)
      .map(({ path, mode }) => [path, mode]),
  )
  const jobs = pairFiles({ mine: disk, base, theirs }, base.files.keys(), [])
  const plan = mergeToDisk({ disk, mine: disk, jobs, modeOf: (path) => modes.get(path) })
  for (const { path, before, after, mode, modeChanged } of files) {
    const content = disk.read(path)
    if (!modeChanged || !content || !sameContent(before, after)) continue
    plan.changes.push({ path, before: content, after: content, mode })
  }
  plan.messages.push(...brokenImports(disk, plan))
  return plan
}
