import fs from 'node:fs'
import path from 'node:path'
import { contentHash } from '../files/content-hash.ts'
import { readExactly } from '../files/disk-view.ts'
import { sameContent, type Content } from '../files/view.ts'
import { LOCAL_DIR } from '../ledger/ledger-schema.ts'
import { mergeFile } from '../merge/merge-file.ts'
import { loadObject, readJournal, type JournalEntry } from './journal.ts'
import { discard, localPath, removeIfEmpty } from './local-folder.ts'
import { absorbSnapshot } from './snapshot.ts'
import { locate, replaceFile } from './write-file.ts'

export interface RollBack {
  command: string
  /** True when node_modules may no longer match package.json. */
  needsInstall: boolean
  notes: string[]
}

function restore(root: string, dir: string, entry: JournalEntry, notes: string[]): void {
  const target = locate(root, entry.path)
  const isFolder = fs.existsSync(target) && fs.statSync(target).isDirectory()
  if (isFolder && (entry.before === null || !removeIfEmpty(target))) return
  const now = readExactly(target)
  const before = loadObject(dir, entry.before)
  const setAside = (content: Buffer): string => {
    const place = `rescued/${contentHash(content).slice(0, 8)}/${entry.path}`
    replaceFile(localPath(root, place), content, dir, 0o600)
    return `${LOCAL_DIR}/${place}`
  }

  const { written } = entry
  const isOurs = written.length === 0 || written.includes(now && contentHash(now))
  if (isOurs || sameContent(now, before)) {
    if (sameContent(now, before) && (!now || !entry.modeChanged)) return
    replaceFile(target, before, dir, entry.mode)
    if (before && entry.mtimeMs) fs.utimesSync(target, new Date(), entry.mtimeMs / 1000)
    return
  }
  // The user changed the file after the command died. Their edit stays, and ours comes out.
  const versions = { mine: now, base: loadObject(dir, written.at(-1) ?? null), theirs: before }
  const merged: Content = mergeFile(entry.path, versions, 'mine')
  if (sameContent(merged, mergeFile(entry.path, versions, 'theirs'))) {
    return replaceFile(target, merged, dir)
  }
  const earlier = before ? ` What it held before is in ${setAside(before)}.` : ''
  notes.push(`Left ${entry.path} as it is, because you changed it since.${earlier}`)
}

export const hasPendingTransaction = (root: string): boolean =>
  fs.existsSync(localPath(root, 'pending', 'journal.json'))

/** Takes back the transaction that did not finish, if there is one. The lock must be held. */
export function rollBack(root: string, wasKilled = true): RollBack | undefined {
  const dir = localPath(root, 'pending')
  const journal = readJournal(dir)
  const notes: string[] = []
  if (journal) {
    // This comes first because it frees space, which a full disk needs for the rest.
    if (journal.madeNodeModules) {
      fs.rmSync(path.join(root, 'node_modules'), { recursive: true, force: true, maxRetries: 3 })
    }
    absorbSnapshot(root, dir, journal, wasKilled)
    // A damaged backup must show before any file is touched.
    for (const { before } of journal.entries) loadObject(dir, before)
    const isNew = (entry: JournalEntry): boolean => entry.before === null
    for (const entry of journal.entries.filter(isNew)) restore(root, dir, entry, notes)
    for (const folder of journal.folders.toSorted().reverse()) removeIfEmpty(locate(root, folder))
    for (const entry of journal.entries) if (!isNew(entry)) restore(root, dir, entry, notes)
  }
  discard(root, dir)
  if (!journal) return undefined
  const needsInstall = journal.installed && !journal.madeNodeModules
  return { command: journal.command, needsInstall, notes }
}
