import { resolveConflict, unifiedDiff } from '@tool/generator-api/internal'
import type { Conflict, FileChange, Resolution } from '@tool/generator-api/internal'
import { ToolError } from '@tool/shared-utils'
import type { Context } from '../system/context.ts'
import { cancelledError } from '../system/errors.ts'
import type { ChangeOptions, ChangeResult } from './change-options.ts'
import { printDiff } from './print-change.ts'

export interface Resolved extends Pick<ChangeResult, 'conflicts' | 'messages'> {
  changes: FileChange[]
}

const CHOICES = [
  { name: 'Keep mine', value: 'mine' },
  { name: 'Take theirs', value: 'theirs' },
  { name: 'Write markers', value: 'markers', description: 'Both versions, to settle in an editor' },
  { name: 'Cancel', value: 'cancel', description: 'Change nothing' },
]

function outcomeOf(path: string, resolution: Resolution, changes: readonly FileChange[]): string {
  if (resolution === 'theirs')
    return `Replaced your lines in ${path}. "tool undo" brings them back.`
  const isMarked = resolution === 'markers' && changes[0]?.after?.includes('<<<<<<< mine')
  if (isMarked) return `Wrote conflict markers into ${path}. Settle them in an editor.`
  return `Kept your version of the conflicting lines in ${path}.`
}

/** Resolves each conflict by flag, by asking or by `fallback`. Otherwise nothing may be written. */
export async function resolveConflicts(
  { logger, prompter }: Context,
  conflicts: readonly Conflict[],
  { onConflict, yes, dryRun }: ChangeOptions,
  fallback?: Resolution,
): Promise<Resolved> {
  const resolved: Resolved = { changes: [], conflicts: [], messages: [] }
  for (const conflict of conflicts) {
    const { path, mine, theirs } = conflict
    const diff = unifiedDiff({ path, before: mine, after: theirs })
    const asks = !onConflict && !yes && !dryRun ? prompter : undefined
    let resolution = onConflict ?? (asks ? undefined : fallback)
    if (!resolution) {
      logger.warn(`Conflict in ${path}: your lines are marked -, theirs +.`)
      printDiff(logger, diff)
      const message = `What should ${path} hold?`
      const answer = await asks?.ask({
        name: 'onConflict',
        type: 'list',
        message,
        choices: CHOICES,
        preview: { diffs: [{ path, diff }], notes: ['Your lines are marked -, theirs +.'] },
      })
      if (answer === 'cancel') throw cancelledError()
      resolution = answer as Resolution | undefined
    }
    resolved.conflicts.push({ path, diff, resolution })
    if (!resolution) continue
    const changes = resolveConflict(conflict, resolution)
    resolved.changes.push(...changes)
    resolved.messages.push({ level: 'warn', text: outcomeOf(path, resolution, changes) })
  }

  const open = resolved.conflicts.filter(({ resolution }) => !resolution).map(({ path }) => path)
  if (open.length === 0) return resolved
  const problem = `This change conflicts with your edits in ${open.join(', ')}.`
  const hint = 'Choose with --on-conflict mine, theirs or markers.'
  if (!dryRun) throw new ToolError(`${problem} Nothing was written.`, { code: 'CONFLICT', hint })
  return { ...resolved, messages: [{ level: 'warn', text: `${problem} ${hint}` }] }
}
