import { inRange } from '../api/environment.ts'
import { runGenerator, type GeneratorRun } from '../api/run-generator.ts'
import type { StepResult } from '../api/step.ts'
import type { Generator } from '../api/types.ts'
import { createDraft } from '../files/draft.ts'
import type { View } from '../files/view.ts'
import { placeholderFor } from '../ledger/secrets.ts'
import { stateOf, type State } from '../ledger/timeline.ts'
import type { Cast } from './cast.ts'
import type { MergeJob } from './merge-to-disk.ts'
import type { ChangeRequest } from './types.ts'

export interface Prepared {
  /** The user's files, as the merge is to see them. */
  mine: State
  renames: [string, string][]
  /** Whole files that a migrator wrote or deleted. They are merged like a template's. */
  jobs: MergeJob[]
  runs: Map<string, GeneratorRun>
  /** The paths that the last migrator changed. */
  touched: Set<string>
}

/**
 * Runs the migrators and the caller's own edits. Both work on the user's files as they are.
 * `steps` has the state before any migrator, and after each.
 */
export async function prepareFiles(
  request: ChangeRequest,
  cast: Cast,
  disk: View,
  generated: State,
  passwords: ReadonlyMap<string, string>,
): Promise<Prepared & { steps: Prepared[] }> {
  const prepared: Prepared = {
    mine: stateOf(disk, new Map()),
    renames: [],
    jobs: [],
    runs: new Map(),
    touched: new Set(),
  }
  const soFar = (): Prepared => {
    const { mine, renames, jobs, runs, touched } = prepared
    const draft = createDraft(request.root, mine)
    request.prepare?.(draft.tree)
    const copies = { renames: [...renames], jobs: [...jobs], runs: new Map(runs), touched }
    return { ...copies, mine: mine.with(draft.result().files) }
  }
  const steps = [soFar()]
  const take = ({ files, replaced, renames }: StepResult): void => {
    const edits = new Map(files)
    for (const [path, theirs] of files) {
      prepared.touched.add(path)
      const mine = prepared.mine.read(path)
      if (mine === null || !replaced.has(path)) continue
      const base = generated.files.get(path) ?? (theirs ? null : Buffer.alloc(0))
      prepared.jobs.push({ path, from: path, mine, base, theirs, contested: true })
      edits.delete(path)
    }
    prepared.mine = prepared.mine.with(edits)
    prepared.renames.push(...renames)
  }

  for (const { id, fromVersion, answers, migrator } of request.migrations ?? []) {
    const members = {
      installedVersion: fromVersion,
      fromVersion: (range: string) => inRange(fromVersion, range),
    }
    const generator: Generator = (api, ...rest) =>
      migrator.run(Object.assign(api, members), ...rest)
    const kept = (cast.records[id]?.secrets ?? []).map(
      (name) => [name, passwords.get(placeholderFor(id, name))] as const,
    )
    const all = { ...Object.fromEntries(kept), ...answers }
    const plugin = { id, dir: migrator.dir, answers: all, invoking: true, generator }
    prepared.touched = new Set()
    const run = await runGenerator(plugin, cast.environment, prepared.mine)
    take(run.result)
    take(await run.runPost(prepared.mine))
    prepared.runs.set(id, run)
    steps.push(soFar())
  }
  return { ...soFar(), steps }
}
