import fs from 'node:fs'
import path from 'node:path'
import { readBytes, ToolError } from '@tool/shared-utils'
import { nameInOtherCase } from '../files/file-name-case.ts'
import { isNameOnWindows } from '../files/project-path.ts'
import { sameContent } from '../files/view.ts'
import type { FileChange } from '../plan/types.ts'
import { locate } from './write-file.ts'

export function caseClash(file: string, other: string): ToolError {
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
