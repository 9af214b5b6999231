import { fromText, isBinary, toText } from '../files/text.ts'
import { sameContent, type View } from '../files/view.ts'
import type { Ledger } from '../ledger/types.ts'
import type { ChangeRequest, FileChange } from './types.ts'

const USUAL_MODES = [0o644, 0o664, 0o666]

/** Gives a file that comes back the encoding, line endings and mode that it had when it went. */
export function restoreForm({ deleted }: Ledger, change: FileChange): FileChange {
  const { path, before, after } = change
  const { content, mode } = deleted.get(path) ?? {}
  if (before || !after) return change
  const restored = content && !isBinary(after) ? fromText(toText(after), content, path) : after
  return { ...change, after: restored, mode: change.mode ?? mode }
}

/** What `restoreForm` will need for the files that these changes delete. `recorded` has the rest. */
export function rememberForms(
  { ledger, disk, remove = [] }: ChangeRequest,
  changes: readonly FileChange[],
  recorded: View,
): Ledger['deleted'] {
  const forms = new Map(ledger.deleted)
  const leaving = ledger.layers.filter(({ plugin = '' }) => remove.includes(plugin))
  for (const { path, before, after } of changes) {
    forms.delete(path)
    const isFinal = leaving.some(({ files }) => files.has(path))
    if (after || isFinal || changes.some(({ from }) => from === path)) continue
    const known = recorded.read(path)
    const isReencoded = before && known && !sameContent(before, known)
    const content = isReencoded ? fromText(toText(known), before, path) : undefined
    const found = disk.mode?.(path)
    const mode = found === undefined || USUAL_MODES.includes(found) ? undefined : found
    if (content || mode) forms.set(path, { content, mode })
  }
  return forms
}
