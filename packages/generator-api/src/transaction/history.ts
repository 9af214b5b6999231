import fs from 'node:fs'
import path from 'node:path'
import { renamePath } from '@tool/shared-utils'
import { readJournal, type Journal } from './journal.ts'
import { discard, listFolder, localPath } from './local-folder.ts'

const KEPT_COMMANDS = 20

/** A finished command that can be undone. */
export interface HistoryEntry {
  dir: string
  journal: Journal
  /** False when a later command ran, and was undone. */
  isLatest: boolean
}

function listHistory(root: string): string[] {
  const dir = localPath(root, 'history')
  return listFolder(dir)
    .filter((name) => /^\d+$/.test(name))
    .sort((a, b) => Number(a) - Number(b))
    .map((name) => path.join(dir, name))
}

const isUndone = (dir: string): boolean => fs.existsSync(path.join(dir, 'undone'))

export function lastCommand(root: string): HistoryEntry | undefined {
  const dir = listHistory(root).findLast((entry) => !isUndone(entry))
  const journal = dir && readJournal(dir)
  if (!journal) return undefined
  return { dir, journal, isLatest: !fs.existsSync(path.join(dir, 'followed')) }
}

/** Commits the pending transaction with one rename. An undo removes the entry that it undid. */
export function commitToHistory(root: string, undoes?: HistoryEntry): void {
  const earlier = listHistory(root)
  const number = Number(path.basename(earlier.at(-1) ?? '0')) + 1
  fs.mkdirSync(localPath(root, 'history'), { recursive: true })
  const place = undoes ? path.join(undoes.dir, 'undone') : localPath(root, 'history', `${number}`)
  renamePath(localPath(root, 'pending'), place)
  try {
    const previous = earlier.at(-1)
    if (previous && !undoes) fs.writeFileSync(path.join(previous, 'followed'), '')
    const all = listHistory(root)
    for (const dir of [...all.slice(0, -KEPT_COMMANDS), ...all.filter(isUndone)]) discard(root, dir)
  } catch {
    // The command is committed. The next one tidies up.
  }
}
