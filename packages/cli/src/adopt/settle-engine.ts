import { diskView, readLedger, type FileChange, type Message } from '@tool/generator-api/internal'
import { readManifest, ToolError } from '@tool/shared-utils'
import { recordChanges } from '../change/carry-out.ts'
import type { Aftermath, FurtherSteps } from '../change/run-transaction.ts'
import { planPlugins } from '../lifecycle/change-plugins.ts'
import type { Project } from '../lifecycle/open-project.ts'
import { ENGINE_NAMES, tryBuild, type EngineName, type Trial } from './try-build.ts'

export const RSPACK_ID = '@tool/plugin-rspack'

export interface Verdict extends Aftermath {
  engine: EngineName
  /** Rspack's error, if the project fell back to webpack. */
  fallbackReason?: string
}

/** Takes Rspack out again, as `tool remove rspack` would. */
async function dropRspack(project: Project, steps: FurtherSteps): Promise<Message[]> {
  const { root } = project.session
  const session = { ...project.session, disk: diskView(root) }
  delete project.roster.packages[RSPACK_ID]
  const now: Project = {
    ...project,
    session,
    manifest: readManifest(root) ?? {},
    ledger: readLedger(session.disk) ?? project.ledger,
  }
  const plan = await planPlugins(now, { command: 'adopt', plugins: [], remove: [RSPACK_ID] })
  const manifest = plan.changes.find(({ path }) => path === 'package.json')?.after
  const records = recordChanges(session, plan.ledger, manifest ?? session.disk.read('package.json'))
  steps.apply([...plan.changes, ...records])
  await steps.install()
  return plan.messages
}

function trialFailed(trials: [EngineName, Trial][]): ToolError {
  const byError = new Map<string, string[]>()
  for (const [engine, { errors }] of trials) {
    const error = errors[0] ?? ''
    byError.set(error, [...(byError.get(error) ?? []), ENGINE_NAMES[engine]])
  }
  const parts = [...byError].map(([error, names]) => `With ${names.join(' and ')}:\n${error}`)
  const warnings = trials.at(-1)?.[1].warnings ?? []
  if (warnings.length > 0) parts.push(`Not carried over:\n- ${warnings.join('\n- ')}`)
  return new ToolError(`The trial build failed.\n\n${parts.join('\n\n')}`, {
    code: 'TRIAL_FAILED',
    hint: 'Check that the project builds with its old tool. To adopt it anyway and fix the build afterwards, add --no-trial.',
  })
}

/** Makes a trial build with each engine in turn, and leaves the project on the first that works. */
export async function settleEngine(
  project: Project,
  engines: readonly EngineName[],
  steps: FurtherSteps,
): Promise<Verdict> {
  const trials: [EngineName, Trial][] = []
  // Some bundler plugins write source files. They are listed, and `undo` takes them back.
  const changes: FileChange[] = await steps.watch(async () => {
    for (const engine of engines) {
      const trial = await tryBuild(project.session, engine)
      trials.push([engine, trial])
      if (trial.errors.length === 0) return
    }
  })
  const [engine, trial] = trials.find(([, { errors }]) => errors.length === 0) ?? []
  if (!engine || !trial) throw trialFailed(trials)
  const fallbackReason = trials[0]?.[1].errors[0]
  const messages = [
    ...(fallbackReason ? await dropRspack(project, steps) : []),
    ...trial.warnings.map((text): Message => ({ level: 'warn', text })),
  ]
  return { engine, fallbackReason, changes, messages }
}
