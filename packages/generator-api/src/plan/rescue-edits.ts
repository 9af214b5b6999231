import { toShortId } from '@tool/shared-utils'
import type { Message } from '../api/step.ts'
import { sameText } from '../files/text.ts'
import { emptyView, sameContent } from '../files/view.ts'
import { concealValues } from '../ledger/secrets.ts'
import { timeline } from '../ledger/timeline.ts'
import type { Ledger } from '../ledger/types.ts'
import { mergeFile } from '../merge/merge-file.ts'
import { repeatsItself } from './repeated-hook.ts'
import type { FileChange, Hook } from './types.ts'
import { beforeUser, losesEdits } from './user-content.ts'

/** What becomes of a hook's changes where they went over the user's work. */
export interface Rescue {
  /** The changes to record. */
  recorded: FileChange[]
  /** Changes that put the user's edits back. */
  repairs: FileChange[]
  messages: Message[]
}

/**
 * A hook writes straight to disk, past every merge. Where it writes a file of its own anew, the
 * user's edits are merged back in. Where it replaces their work in another, they are told. What
 * it adds a second time is taken out again.
 */
export function rescueEdits(ledger: Ledger, hook: Hook, changes: readonly FileChange[]): Rescue {
  const { top, bottom, moments } = timeline(emptyView, ledger)
  const output = new Map(changes.map(({ path, after }) => [path, after]))
  const rescue: Rescue = { recorded: [], repairs: [], messages: [] }
  const warn = (text: string): void => void rescue.messages.push({ level: 'warn', text })
  const name = toShortId(hook.plugin)
  for (const change of changes) {
    const { path, before, after } = change
    const earlier = moments.filter(
      ({ layer }) => layer.kind === 'hook' && layer.plugin === hook.plugin && layer.files.has(path),
    )
    const isOwn = earlier.some(({ below }) => !below.read(path))
    const untouched = beforeUser(path, bottom, ledger.layers)
    const base = untouched === undefined ? top.read(path) : untouched
    const mine = concealValues(path, before, hook.secrets)
    const written = concealValues(path, after, hook.secrets)
    if (!hook.triggers && repeatsItself(earlier, path, mine, written)) {
      rescue.repairs.push({ path, before: after, after: before })
    } else if (!losesEdits(base, mine, output) || sameText(base, mine)) {
      rescue.recorded.push(change)
    } else if (isOwn) {
      const merged = mergeFile(path, { mine: before, base, theirs: after }, 'mine')
      rescue.recorded.push({ ...change, before: top.read(path) })
      rescue.repairs.push({ path, before: after, after: merged })
      warn(`Kept your edits to ${path}, which a hook of ${name} wrote anew.`)
    } else {
      rescue.recorded.push(change)
      warn(
        `A hook of ${name} ${after ? 'replaced' : 'deleted'} ${path}. "tool undo" brings yours back.`,
      )
    }
  }
  rescue.recorded = rescue.recorded.filter(({ before, after }) => !sameContent(before, after))
  return rescue
}
