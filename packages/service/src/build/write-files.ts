import fs from 'node:fs'
import path from 'node:path'
import { codeOf, messageOf, renamePath, ToolError } from '@tool/shared-utils'

/** Contents by absolute path. */
export type OutputFiles = Map<string, Buffer>

interface Staged {
  file: string
  temporary: string
  turn: number
}

/** New names come first and pages last, so that nothing is named before it is there. */
function turnOf(file: string, isNew: boolean): number {
  if (/\.html?$/.test(file)) return 3
  if (isNew) return 0
  return file.endsWith('.json') ? 2 : 1
}

function writeError(file: string, cause: unknown): ToolError {
  const isFull = ['ENOSPC', 'EDQUOT'].includes(codeOf(cause) ?? '')
  const reason = isFull ? 'the disk is full' : messageOf(cause)
  return new ToolError(`${file} cannot be written: ${reason}. The old output is unchanged.`, {
    code: 'OUTPUT_NOT_WRITTEN',
    hint: isFull
      ? 'Free some space, and build again.'
      : 'Check that the folder is writable, and remove whatever is in the way.',
    cause,
  })
}

function moveIn(staged: Staged[]): void {
  for (const { file, temporary } of staged) {
    try {
      renamePath(temporary, file)
    } catch (cause) {
      for (const other of staged) fs.rmSync(other.temporary, { force: true })
      const reason = codeOf(cause) ?? messageOf(cause)
      throw new ToolError(`${file} cannot be replaced (${reason}). The output is incomplete.`, {
        code: 'OUTPUT_NOT_WRITTEN',
        hint: 'Close the program that holds it open, and build again.',
        cause,
      })
    }
  }
}

/** Writes every file beside its place first, and only then moves them all in. */
export function writeFiles(files: OutputFiles): void {
  const staged: Staged[] = []
  const created: string[] = []
  for (const [file, content] of files) {
    try {
      const old = fs.statSync(file, { throwIfNoEntry: false })
      if (old?.isDirectory()) throw new Error('a folder has that name')
      if (old?.size === content.length && fs.readFileSync(file).equals(content)) continue
      const folder = fs.mkdirSync(path.dirname(file), { recursive: true })
      if (folder) created.push(folder)
      const temporary = path.join(path.dirname(file), `.tool-${process.pid}-${staged.length}.tmp`)
      staged.push({ file, temporary, turn: turnOf(file, !old) })
      fs.writeFileSync(temporary, content)
    } catch (cause) {
      for (const { temporary } of staged) fs.rmSync(temporary, { force: true })
      for (const folder of created) fs.rmSync(folder, { force: true, recursive: true })
      throw writeError(file, cause)
    }
  }
  moveIn(staged.sort((a, b) => a.turn - b.turn))
}
