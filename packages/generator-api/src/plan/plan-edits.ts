import type { Tree } from '../api/types.ts'
import { changesTo } from '../files/changes-to.ts'
import { createDraft } from '../files/draft.ts'
import type { View } from '../files/view.ts'
import type { FileChange } from './types.ts'

/** The changes that `edit` makes to a project, with no ledger involved. */
export function planEdits(root: string, disk: View, edit: (tree: Tree) => void): FileChange[] {
  const draft = createDraft(root, disk)
  edit(draft.tree)
  return changesTo(draft.result().files, disk)
}
