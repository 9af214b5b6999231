import type { View } from '../files/view.ts'
import { mergeToDisk } from './merge-to-disk.ts'
import type { FileChange, FilePlan } from './types.ts'

/** Takes back earlier changes, and keeps the edits made since. */
export function planRevert(disk: View, changes: readonly FileChange[]): FilePlan {
  const jobs = changes.map(({ path, before, after }) => ({
    path,
    from: path,
    mine: disk.read(path),
    base: after,
    theirs: before,
  }))
  return mergeToDisk({ disk, mine: disk, jobs })
}
