import type { GeneratorRun } from '../api/run-generator.ts'
import type { View } from '../files/view.ts'
import type { Moment, State, Timeline } from '../ledger/timeline.ts'
import type { Layer } from '../ledger/types.ts'
import { MANIFEST } from '../package/key-order.ts'
import { countWithdrawn } from './compare-with-record.ts'
import { beforeUser } from './user-content.ts'

/** A generator's run in its old place, and how to show it a stack in the same way. */
interface RunAsBefore {
  run: GeneratorRun | undefined
  /** What that run saw. */
  view: View
  see: (top: State, layers: readonly Layer[]) => View
}

/** What a generator is not shown of the user's own files. */
interface Hidden {
  inLists: boolean
  paths: ReadonlySet<string>
}

// Each file costs a run of the generator.
const MOST_FILES_TRIED = 16

/**
 * Runs a generator as the ledger has it. The ledger does not say which of the user's files came
 * later, and a generator that finds one may take it for a setup of theirs and withdraw its own. So
 * the files that make it leave out recorded work are hidden from it, and as few others as can be.
 */
export async function runAsBefore(
  old: Timeline,
  moment: Moment,
  attempt: (view: View) => Promise<GeneratorRun | undefined>,
): Promise<RunAsBefore> {
  const { layer, below } = moment
  const lower = old.moments.slice(0, old.moments.indexOf(moment)).map((each) => each.layer)
  // A file that the plugin changed was there before it.
  const isUsers = (path: string, top: State, layers: readonly Layer[]): boolean =>
    path !== MANIFEST &&
    !layer.files.has(path) &&
    (!top.files.has(path) || beforeUser(path, old.bottom, layers) === null)
  const without =
    ({ inLists, paths }: Hidden): RunAsBefore['see'] =>
    (top, layers) => ({
      read: (path) => (paths.has(path) && isUsers(path, top, layers) ? null : top.read(path)),
      list: (dir) =>
        top
          .list(dir)
          .filter((path) => !(inLists || paths.has(path)) || !isUsers(path, top, layers)),
    })

  const found = new Set<string>()
  let hasListed = false
  async function tryWithout(hidden: Hidden) {
    const see = without(hidden)
    const view = see(below, lower)
    const run = await attempt({
      read(path) {
        if (below.read(path) && isUsers(path, below, lower)) found.add(path)
        return view.read(path)
      },
      list(dir) {
        const paths = view.list(dir)
        hasListed ||= paths.some((path) => isUsers(path, below, lower))
        return paths
      },
    })
    return { run, view, see, hidden, withdrawn: countWithdrawn(moment, run) }
  }

  const open = await tryWithout({ inLists: false, paths: new Set() })
  if (open.withdrawn === 0 || (!hasListed && found.size === 0)) return open

  // One file may stand in for another, so all go at once, until the generator finds no more.
  let best = open
  let size: number
  do {
    size = found.size
    const next = await tryWithout({ inLists: true, paths: new Set(found) })
    if (next.withdrawn < best.withdrawn) best = next
  } while (found.size > size && best.withdrawn > 0)

  // Then each goes, or comes back, on its own. `undefined` stands for the lists.
  for (const path of [undefined, ...[...found].slice(0, MOST_FILES_TRIED)]) {
    const paths = new Set(best.hidden.paths)
    const comesBack = path === undefined ? best.hidden.inLists : paths.delete(path)
    if (!comesBack && best.withdrawn === 0) continue
    if (!comesBack && path !== undefined) paths.add(path)
    const next = await tryWithout({ inLists: path ? best.hidden.inLists : !comesBack, paths })
    if (next.withdrawn < best.withdrawn || (comesBack && next.withdrawn === best.withdrawn)) {
      best = next
    }
  }
  return best
}
