import fs from 'node:fs'
import { codeOf } from '../errors/tool-error.ts'
import { realPath } from '../paths/guarded-paths.ts'

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500, 2000]

/**
 * Like `fs.renameSync`. Windows refuses a rename while an editor, a watcher or a virus scanner has
 * either path open, so there it is tried again for five seconds.
 */
export function renamePath(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  fs.renameSync(from, to)
}

/**
 * Writes a file so that a kill or a full disk leaves the old content or the new, never a part.
 * A link is followed and a file keeps its mode. A new file gets `mode`, less the umask.
 */
export function writeFileAtomically(
  file: string,
  content: string | Uint8Array,
  options: { mode?: number } = {},
): void {
  const target = realPath(file)
  const present = fs.statSync(target, { throwIfNoEntry: false })?.mode
  const draft = `${target}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, content, { mode: present ?? options.mode, flush: true })
    if (present !== undefined) fs.chmodSync(draft, present)
    renamePath(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
