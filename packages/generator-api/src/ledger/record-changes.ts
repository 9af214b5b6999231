import { findRenames } from '../files/find-renames.ts'
import { isReservedPath } from '../files/project-path.ts'
import { sameText } from '../files/text.ts'
import { emptyView, overlay, type Content } from '../files/view.ts'
import type { FileChange, Hook } from '../plan/types.ts'
import { concealValues } from './secrets.ts'
import { plainLayer, timeline } from './timeline.ts'
import type { Layer, Ledger } from './types.ts'

// Larger output is still undone from the local backups, but does not belong in a repository.
const MAX_RECORDED_BYTES = 1024 * 1024

/** The ledger with what a plugin did to the real files, so that removing it takes that out. */
export function recordChanges(
  ledger: Ledger,
  author: Pick<Layer, 'kind' | 'plugin' | 'triggers'>,
  changes: readonly FileChange[],
  secrets: ReadonlyMap<string, string>,
): Ledger {
  if (!ledger.plugins[author.plugin ?? '']) return ledger
  const { top } = timeline(emptyView, ledger)
  const origins = new Map(ledger.origins)
  const found = new Map<string, Content>()
  const edits = new Map<string, Content>()
  const files = new Map<string, Content>()
  for (const { path, before, after } of changes) {
    const size = Math.max(before?.length ?? 0, after?.length ?? 0)
    if (size > MAX_RECORDED_BYTES || isReservedPath(path)) continue
    const content = concealValues(path, before, secrets)
    found.set(path, content)
    if (!origins.has(path)) origins.set(path, content)
    else if (!sameText(top.read(path), content)) edits.set(path, content)
    files.set(path, concealValues(path, after, secrets))
  }
  if (files.size === 0) return ledger
  const renames = findRenames(overlay(emptyView, found), files)
  for (const { path, from } of changes) if (from && files.has(path)) renames.set(path, from)
  const layers = [
    ...ledger.layers,
    ...(edits.size > 0 ? [plainLayer('edits', edits)] : []),
    { ...plainLayer(author.kind, files), ...author, renames },
  ]
  return { ...ledger, origins, layers }
}

/** The ledger with what a hook wrote to disk. */
export const recordHook = (ledger: Ledger, hook: Hook, changes: readonly FileChange[]): Ledger =>
  recordChanges(
    ledger,
    { kind: 'hook', plugin: hook.plugin, triggers: hook.triggers },
    changes,
    hook.secrets,
  )
