import { sameText } from '../files/text.ts'
import { overlay, type View } from '../files/view.ts'
import { recordChanges } from '../ledger/record-changes.ts'
import type { Ledger } from '../ledger/types.ts'
import type { Side } from '../merge/merge-lines.ts'
import type { Prepared } from './prepare-files.ts'
import type { FilePlan } from './types.ts'

/**
 * Records each migrator's part: how the merged project differs with it and without it. `steps` has
 * the user's files before any migrator, and after each.
 */
export function recordMigrations(
  ledger: Ledger,
  steps: readonly Prepared[],
  merge: (prepared: Prepared) => FilePlan,
  disk: View,
  secrets: ReadonlyMap<string, string>,
): Ledger {
  const outcome = (prepared: Prepared, winner: Side) => {
    const { changes, conflicts } = merge(prepared)
    return new Map([
      ...changes.map(({ path, after }) => [path, after] as const),
      ...conflicts.map((conflict) => [conflict.path, conflict[winner]] as const),
    ])
  }
  return steps.slice(1).reduce((result, step, index) => {
    const earlier = steps[index] ?? step
    const without = overlay(disk, outcome(earlier, 'mine'))
    const withIt = overlay(disk, outcome(step, 'theirs'))
    const renames = new Map(step.renames.slice(earlier.renames.length))
    const changes = [...step.touched]
      .map((path) => ({
        path,
        from: renames.get(path),
        before: without.read(path),
        after: withIt.read(path),
      }))
      .filter(({ before, after }) => !sameText(before, after))
    const plugin = [...step.runs.keys()].at(-1)
    return recordChanges(result, { kind: 'migrate', plugin }, changes, secrets)
  }, ledger)
}
