import { isReservedPath } from '../files/project-path.ts'
import { sameText } from '../files/text.ts'
import { emptyView, type Content } from '../files/view.ts'
import type { FileChange, Hook } from '../plan/types.ts'
import { concealValues } from './secrets.ts'
import { plainLayer, timeline } from './timeline.ts'
import type { Ledger } from './types.ts'

// Larger output is still undone from the local backups, but does not belong in a repository.
const MAX_RECORDED_BYTES = 1024 * 1024

/** The ledger with what a hook wrote to disk, so that removing the plugin takes it out. */
export function recordHook(ledger: Ledger, hook: Hook, changes: readonly FileChange[]): Ledger {
  const { top } = timeline(emptyView, ledger)
  const origins = new Map(ledger.origins)
  const edits = new Map<string, Content>()
  const files = new Map<string, Content>()
  for (const { path, before, after } of changes) {
    const size = Math.max(before?.length ?? 0, after?.length ?? 0)
    if (size > MAX_RECORDED_BYTES || isReservedPath(path)) continue
    const found = concealValues(path, before, hook.secrets)
    if (!origins.has(path)) origins.set(path, found)
    else if (!sameText(top.read(path), found)) edits.set(path, found)
    files.set(path, concealValues(path, after, hook.secrets))
  }
  if (files.size === 0) return ledger
  const layers = [
    ...ledger.layers,
    ...(edits.size > 0 ? [plainLayer('edits', edits)] : []),
    { ...plainLayer('hook', files, hook.plugin), triggers: hook.triggers },
  ]
  return { ...ledger, origins, layers }
}
