import fs from 'node:fs'
import path from 'node:path'
import { codeOf, realPath, renamePath, resolveInside, ToolError } from '@tool/shared-utils'
import { nameInOtherCase } from '../files/disk-view.ts'
import type { Content } from '../files/view.ts'

export const toRelative = (root: string, file: string): string =>
  path.relative(realPath(root), file).split(path.sep).join('/')

/** Where a project path really is. Refuses links that lead out of the project or into git's data. */
export function locate(root: string, file: string): string {
  const target = resolveInside(root, file)
  const parts = toRelative(root, target).toLowerCase().split('/')
  if (!parts.includes('.git') && !parts.includes('node_modules')) {
    // The real path has the case that is on disk, which a rename may be about to change.
    const keepsCase = nameInOtherCase(path.join(root, file))
    return keepsCase ? path.join(path.dirname(target), path.basename(file)) : target
  }
  throw new ToolError(`${file} leads to ${target}, which is not a source of the project.`, {
    code: 'RESERVED_PATH',
    file,
    hint: 'Replace the link with a copy of the file.',
  })
}

/** Writes a file and waits until the disk has it. */
export function writeDurably(file: string, content: Buffer | string): void {
  const descriptor = fs.openSync(file, 'w', 0o600)
  try {
    fs.writeFileSync(descriptor, content)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Waits until the disk has a folder's list of names. */
export function syncFolder(dir: string): void {
  let descriptor: number | undefined
  try {
    descriptor = fs.openSync(dir, 'r')
    fs.fsyncSync(descriptor)
  } catch {
    // Windows and some network file systems cannot do this.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
  }
}

function deleteFile(target: string, scratchDir: string): void {
  try {
    fs.rmSync(target, { force: true })
  } catch (error) {
    if (process.platform !== 'win32' || !['EBUSY', 'EPERM'].includes(codeOf(error) ?? ''))
      throw error
    // A program has it open. A rename waits for that, and the scratch folder goes later.
    renamePath(target, path.join(scratchDir, 'deleted'))
  }
}

function stage(temporary: string, content: Buffer, target: string, mode?: number): void {
  const present = fs.statSync(target, { throwIfNoEntry: false })
  fs.rmSync(temporary, { force: true })
  if (present) writeDurably(temporary, content)
  else fs.writeFileSync(temporary, content)
  // A change of owner clears the set-id bits, so it comes first.
  if (present && process.getuid?.() === 0) fs.chownSync(temporary, present.uid, present.gid)
  const wanted = mode ?? present?.mode
  if (wanted !== undefined) fs.chmodSync(temporary, wanted & 0o7777)
}

/** Gives `target` its new content in one step, by way of a file in `scratchDir`. */
export function replaceFile(
  target: string,
  content: Content,
  scratchDir: string,
  mode?: number,
): void {
  if (content === null) return deleteFile(target, scratchDir)
  fs.mkdirSync(path.dirname(target), { recursive: true })
  const temporary = path.join(scratchDir, 'next')
  stage(temporary, content, target, mode)
  try {
    renamePath(temporary, target)
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error
    // The target is on another mount, so the file must be staged beside it.
    const beside = `${target}.tool-next`
    try {
      stage(beside, content, target, mode)
      renamePath(beside, target)
    } finally {
      fs.rmSync(beside, { force: true })
    }
  }
}
