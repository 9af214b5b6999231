import type { GeneratorRun } from '../api/run-generator.ts'
import type { Message } from '../api/step.ts'
import { changedFrom } from '../files/view.ts'
import { learnSecrets } from '../ledger/secrets.ts'
import { tidyLayers, timeline, type State, type Timeline } from '../ledger/timeline.ts'
import type { Ledger } from '../ledger/types.ts'
import { pairFiles } from '../merge/pair-files.ts'
import { MANIFEST } from '../package/key-order.ts'
import { brokenImports } from './broken-imports.ts'
import { castAfter, CLI_ID, type Cast } from './cast.ts'
import { rememberForms, restoreForm } from './deleted-files.ts'
import { findEdits } from './find-edits.ts'
import { mergeToDisk, type MergeJob } from './merge-to-disk.ts'
import { openStage } from './open-stage.ts'
import { lostWithPassword, targetSecrets } from './passwords.ts'
import { prepareFiles, type Prepared } from './prepare-files.ts'
import { recordMigrations } from './record-migrations.ts'
import { renamedByUser } from './renamed-by-user.ts'
import { replay, type Replayed } from './replay.ts'
import { singleHooks } from './single-hooks.ts'
import type { Stack } from './stack.ts'
import { stillNeeded } from './still-needed.ts'
import type { ChangeRequest, FilePlan, Hook, Plan } from './types.ts'
import { withoutContested } from './user-content.ts'

function listJobs(old: Timeline, stack: Stack, prepared: Prepared): MergeJob[] {
  const paths = [...old.top.files.keys(), ...stack.top.files.keys()]
  const views = { mine: prepared.mine, base: old.top, theirs: stack.top }
  const jobs = pairFiles(views, paths, [...stack.renames, ...prepared.renames]).map((pairing) => {
    const { path, theirs } = pairing
    if (stack.bases.has(path) && pairing.mine) {
      // A deletion needs some base to differ from, or it would pass as no change.
      const base = stack.bases.get(path) ?? (theirs ? null : Buffer.alloc(0))
      return { ...pairing, base, contested: true }
    }
    return path === MANIFEST
      ? { ...pairing, base: withoutContested(old, stack.overwrites) }
      : pairing
  })
  const deferred = stack.deferred.map((pairing) => ({ ...pairing, from: pairing.path }))
  return [...jobs, ...deferred, ...prepared.jobs]
}

function nextLedger(
  request: ChangeRequest,
  cast: Cast,
  { stack, runs }: Replayed,
  real: State,
): Ledger {
  const differing = [...changedFrom(stack.top, real.files).keys()]
  const plugins = Object.entries(cast.records).map(([id, record]) => {
    const asked = id === CLI_ID ? [] : runs.get(id)?.result.dependencies
    const dependencies = asked ? [...new Set(asked)].sort() : record.dependencies
    const earlier = request.ledger.plugins[id]?.secretFiles ?? []
    const secretFiles = record.secrets?.length
      ? [...new Set([...earlier, ...differing])].sort()
      : []
    return [id, { ...record, dependencies, secretFiles }] as const
  })
  const { project, deleted } = request.ledger
  return {
    project,
    deleted,
    plugins: Object.fromEntries(plugins),
    ...tidyLayers(stack.layers, stack.bottom),
  }
}

function listHooks(
  runs: readonly (readonly [string, GeneratorRun])[],
  active: readonly string[],
  secrets: ReadonlyMap<string, string>,
): Hook[] {
  const hooks = runs.flatMap(([plugin, run]) =>
    run.hooks.flatMap((hook): Hook[] => {
      const own = { plugin, secrets, messages: run.messages }
      if (active.includes(plugin)) return [{ ...hook, ...own }]
      const isDue = hook.name === 'afterAnyInvoke' && active.length > 0
      return isDue ? [{ ...hook, ...own, triggers: active }] : []
    }),
  )
  return hooks.sort((a, b) => Number(a.name !== 'afterInvoke') - Number(b.name !== 'afterInvoke'))
}

/** Works out what a request does to a project. Nothing is written. */
export async function planChange(request: ChangeRequest): Promise<Plan> {
  const { disk, ledger } = request
  const secrets = learnSecrets(timeline(disk, ledger).top.files, disk)
  const { concealed } = secrets
  // A new name was free when the plugins ran, which lets the merges follow the file there.
  const renamed = renamedByUser(timeline(concealed, ledger).top, concealed)
  const origins = new Map(ledger.origins)
  for (const name of renamed.keys()) origins.set(name, null)
  const { top } = timeline(concealed, { ...ledger, origins })
  const edits = await findEdits(request, concealed, top, renamed)
  const layers = [...ledger.layers, ...openStage(request, edits)]
  const old = timeline(concealed, { origins, layers })

  // The ledger gets a run with placeholders; the files get one with the real passwords.
  const cast = castAfter(request)
  const recorded = await replay(request, old, cast)
  const passwords = targetSecrets(request, secrets.values)
  const { stack, runs } =
    passwords.size > 0 ? await replay(request, old, castAfter(request, passwords)) : recorded

  const known = new Map([...secrets.values, ...passwords])
  const prepared = await prepareFiles(request, cast, concealed, old.top, passwords)
  const lost = lostWithPassword(request, old.top)
  const merge = (step: Prepared): FilePlan =>
    mergeToDisk({
      disk,
      mine: step.mine,
      prepared: step.mine.files,
      jobs: [
        ...listJobs(old, stack, step).filter(({ path }) => !lost.includes(path)),
        ...lost.map((path) => ({
          path,
          from: path,
          mine: null,
          base: null,
          theirs: stack.top.read(path),
        })),
      ],
      modeOf: (path) => (stack.executable.has(path) && !disk.read(path) ? 0o755 : undefined),
      reveal: secrets.reveal,
      isRemoval: stack.isRemoval,
    })
  const merged = merge(prepared)

  const generated = nextLedger(request, cast, recorded, stack.top)
  const next = recordMigrations(generated, prepared.steps, merge, disk, known)
  const active = [...(request.targets ?? []), ...(request.migrations ?? [])]
    .map(({ id }) => id)
    .filter((id, index, all) => id !== CLI_ID && all.indexOf(id) === index)
  const allRuns = [...prepared.runs, ...runs]
  const messages: Message[] = [
    ...[...prepared.runs].flatMap(([plugin, { result }]) =>
      result.warnings.map((text): Message => ({ level: 'warn', text, plugin })),
    ),
    ...stack.messages,
    ...merged.messages,
    ...stillNeeded(ledger, next, merged.changes),
    ...brokenImports(disk, merged),
    ...allRuns.flatMap(([id, run]) => (active.includes(id) ? run.messages : [])),
  ]
  return {
    changes: merged.changes.map((change) => restoreForm(ledger, change)),
    conflicts: merged.conflicts,
    messages: [...new Map(messages.map((message) => [message.text, message])).values()],
    ledger: { ...next, deleted: rememberForms(request, merged.changes, old.top) },
    hooks: listHooks(allRuns, active, known).filter(
      ({ plugin }) => singleHooks(request, cast, plugin) !== 'stand',
    ),
  }
}
