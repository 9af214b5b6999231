import fs from 'node:fs'
import path from 'node:path'
import { readBytes, ToolError } from '@tool/shared-utils'
import { nameInOtherCase } from '../files/disk-view.ts'
import { isNameOnWindows } from '../files/project-path.ts'
import { sameContent } from '../files/view.ts'
import type { FileChange } from '../plan/types.ts'
import { commitToHistory, type HistoryEntry } from './history.ts'
import { entryFor, saveJournal, storeObject, type Journal } from './journal.ts'
import { localPath, missingFolders, removeIfEmpty } from './local-folder.ts'
import { rollBack, type RollBack } from './roll-back.ts'
import { absorbSnapshot, takeSnapshot } from './snapshot.ts'
import { locate, replaceFile, syncFolder, toRelative } from './write-file.ts'

function caseClash(file: string, other: string): ToolError {
  return new ToolError(`${file} cannot be written, because here it is the same file as ${other}.`, {
    code: 'NAME_CLASH',
    file,
    hint: 'This file system ignores case. Rename one of the two.',
  })
}

function checkChange(root: string, change: FileChange, deleted: ReadonlySet<string>): void {
  const { path: file, before, after } = change
  if (process.platform === 'win32' && !before && !isNameOnWindows(file)) {
    throw new ToolError(`${file} is not a name that Windows allows.`, {
      code: 'RESERVED_PATH',
      file,
      hint: 'Choose another name, or report this to the author of the plugin that writes it.',
    })
  }
  const target = locate(root, file)
  const link = fs.lstatSync(path.join(root, file), { throwIfNoEntry: false })?.isSymbolicLink()
  if (after === null && link) {
    throw new ToolError(`${file} is a symbolic link, and this change would delete it.`, {
      code: 'SYMBOLIC_LINK',
      hint: 'Delete the link yourself, or replace it with a copy of the file.',
    })
  }
  const other = nameInOtherCase(target)
  if (other && !before) {
    if (deleted.has(path.posix.join(path.posix.dirname(file), other))) return
    throw caseClash(file, other)
  }
  if (sameContent(readBytes(target) ?? null, before)) return
  throw new ToolError(`${file} changed while the command was running.`, {
    code: 'FILE_CHANGED',
    hint: 'Run the command again.',
  })
}

/** Refuses changes that cannot be made safely. A preview calls this too. */
export function checkChanges(root: string, changes: readonly FileChange[]): void {
  const deleted = new Set(changes.filter(({ after }) => !after).map((change) => change.path))
  for (const change of changes) checkChange(root, change, deleted)
}

/** Changes to a project that stand or fall together. The project's lock must be held. */
export interface Transaction {
  apply: (changes: readonly FileChange[]) => void
  /** Runs an install, which may write `files` and node_modules. */
  install: (files: readonly string[], run: () => Promise<void>) => Promise<void>
  /** Runs code that may write anywhere in the project, and returns what it changed. */
  watch: (run: () => unknown) => Promise<FileChange[]>
  commit: () => void
  rollBack: () => RollBack | undefined
}

const statOf = (file: string): fs.Stats | undefined =>
  fs.existsSync(file) ? fs.statSync(file) : undefined

export function beginTransaction(
  root: string,
  command: string,
  undoes?: HistoryEntry,
): Transaction {
  const dir = localPath(root, 'pending')
  const journal: Journal = {
    command,
    entries: [],
    folders: [],
    installed: false,
    madeNodeModules: false,
  }
  fs.mkdirSync(path.join(dir, 'objects'), { recursive: true })

  function pruneAbove(target: string): void {
    for (let folder = path.dirname(target); ; folder = path.dirname(folder)) {
      const relative = toRelative(root, folder)
      const wasThere = undoes && !undoes.journal.folders.includes(relative)
      if (relative === '' || wasThere || !removeIfEmpty(folder)) return
    }
  }

  return {
    apply(changes) {
      checkChanges(root, changes)
      const steps = changes.map((change) => {
        const target = locate(root, change.path)
        const source = change.from ? statOf(locate(root, change.from)) : undefined
        const entry = entryFor(dir, journal, change.path, change.before, statOf(target))
        entry.written.push(storeObject(dir, change.after))
        if (change.mode !== undefined && change.before) entry.modeChanged = true
        const folders = change.after ? missingFolders(path.dirname(target)) : []
        journal.folders.push(...folders.map((folder) => toRelative(root, folder)))
        return {
          file: change.path,
          target,
          content: change.after,
          mode: change.mode ?? source?.mode,
        }
      })
      journal.folders = [...new Set(journal.folders)]
      saveJournal(dir, journal)
      // After a power cut, no file may be replaced whose backup the disk does not list yet.
      for (const folder of [path.join(dir, 'objects'), dir, path.dirname(dir)]) syncFolder(folder)
      const deletions = steps.filter(({ content }) => content === null)
      for (const { target } of deletions) replaceFile(target, null, dir)
      for (const { file, target, content, mode } of steps) {
        if (!content) continue
        // Two new files that differ only in case meet here first.
        const other = nameInOtherCase(target)
        if (other) throw caseClash(file, other)
        replaceFile(target, content, dir, mode)
      }
      for (const { target } of deletions) pruneAbove(target)
    },

    async install(files, run) {
      const guarded = files.map((file) => {
        const target = locate(root, file)
        const entry = entryFor(dir, journal, file, readBytes(target) ?? null, statOf(target))
        return { entry, target }
      })
      journal.madeNodeModules ||= !fs.existsSync(path.join(root, 'node_modules'))
      journal.installed = true
      saveJournal(dir, journal)
      try {
        await run()
      } finally {
        for (const { entry, target } of guarded) {
          entry.written.push(storeObject(dir, readBytes(target) ?? null))
        }
        saveJournal(dir, journal)
      }
    },

    async watch(run) {
      saveJournal(dir, journal)
      const stop = takeSnapshot(root, dir)
      try {
        await run()
      } finally {
        await stop()
      }
      return absorbSnapshot(root, dir, journal, false)
    },

    commit() {
      saveJournal(dir, journal)
      commitToHistory(root, undoes)
    },
    rollBack: () => rollBack(root, false),
  }
}
