import type { Tree } from '../api/types.ts'
import { changesTo } from '../files/changes-to.ts'
import { createDraft } from '../files/draft.ts'
import type { View } from '../files/view.ts'
import { mergeToDisk } from './merge-to-disk.ts'
import type { FileChange, FilePlan } from './types.ts'

/** The changes that `edit` makes to a project, with no ledger involved. */
export function planEdits(root: string, disk: View, edit: (tree: Tree) => void): FileChange[] {
  const draft = createDraft(root, disk)
  edit(draft.tree)
  return changesTo(draft.result().files, disk)
}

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
