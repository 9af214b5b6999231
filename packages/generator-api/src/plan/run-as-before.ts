import type { GeneratorRun } from '../api/run-generator.ts'
import type { View } from '../files/view.ts'
import type { Moment, State, Timeline } from '../ledger/timeline.ts'
import type { Layer } from '../ledger/types.ts'
import { beforeUser } from './user-content.ts'

/** A generator's run in its old place, and how to show it a stack in the same way. */
interface RunAsBefore {
  run: GeneratorRun | undefined
  see: (top: State, layers: readonly Layer[]) => View
}

/**
 * Runs a generator as the ledger has it. The ledger does not say which of the user's files came
 * later, and a generator that lists one may take it for a setup of theirs and withdraw its own. So
 * where it leaves out recorded work only because of the user's files, they are not listed to it.
 */
export async function runAsBefore(
  old: Timeline,
  moment: Moment,
  attempt: (view: View) => Promise<GeneratorRun | undefined>,
): Promise<RunAsBefore> {
  const { layer, below } = moment
  const leftOut = (run: GeneratorRun | undefined): number =>
    [...layer.files.keys()].filter((path) => !run?.result.files.has(path)).length
  const generatedOnly: RunAsBefore['see'] = (top, layers) => ({
    read: top.read,
    list: (dir) =>
      top
        .list(dir)
        .filter((path) => top.files.has(path) && beforeUser(path, old.bottom, layers) !== null),
  })

  let hasListed = false
  const list = (dir: string): string[] => {
    hasListed = true
    return below.list(dir)
  }
  const run = await attempt({ read: below.read, list })
  if (hasListed && leftOut(run) > 0) {
    const lower = old.moments.slice(0, old.moments.indexOf(moment)).map((each) => each.layer)
    const narrow = await attempt(generatedOnly(below, lower))
    if (leftOut(narrow) < leftOut(run)) return { run: narrow, see: generatedOnly }
  }
  return { run, see: (top) => top }
}
