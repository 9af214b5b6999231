import { blamePlugin, toShortId, ToolError } from '@tool/shared-utils'
import type { GeneratorRun } from '../api/run-generator.ts'
import type { View } from '../files/view.ts'
import type { Moment, Timeline } from '../ledger/timeline.ts'
import { castBefore, type Cast } from './cast.ts'
import { lateInjections } from './late-injections.ts'
import { missedAPlugin } from './missed-a-plugin.ts'
import { runAsBefore } from './run-as-before.ts'
import { singleHooks } from './single-hooks.ts'
import { carry, pushRun, startStack, type Stack } from './stack.ts'
import type { ChangeRequest } from './types.ts'

export interface Replayed {
  stack: Stack
  /** The run of each plugin whose generator could be run, in order. */
  runs: Map<string, GeneratorRun>
}

const STAGE_OPENERS = ['edits', 'migrate', 'inject', 'stage']

function splitStages(moments: readonly Moment[]): Moment[][] {
  const stages: Moment[][] = [[]]
  for (const moment of moments) {
    if (STAGE_OPENERS.includes(moment.layer.kind)) stages.push([])
    stages.at(-1)?.push(moment)
  }
  return stages
}

function brokenBystander(id: string, error: unknown): never {
  const { message, file } = blamePlugin(id, error)
  throw new ToolError(`This change would break ${toShortId(id)}: ${message}`, {
    code: 'PLUGIN_NEEDED',
    plugin: id,
    file,
    hint: `Take that plugin out first: tool remove ${toShortId(id)}`,
    cause: error,
  })
}

/**
 * Builds the stack that the project would have, had it always had the plugins of `cast`. Every
 * generator runs again, so templates can depend on other plugins. New ones join the last stage.
 */
export async function replay(request: ChangeRequest, old: Timeline, cast: Cast): Promise<Replayed> {
  const stack = startStack(old, request.remove?.some((id) => id in request.ledger.plugins) ?? false)
  const runs = new Map<string, GeneratorRun>()
  const reruns = new Map<string, GeneratorRun>()
  const former = castBefore(request)
  const late = lateInjections(request.root, old, stack)
  const isTarget = (id = ''): boolean => request.targets?.some((t) => t.id === id) ?? false
  const stays = (id = ''): boolean => id in cast.records
  const placed = old.moments.filter(({ layer }) => layer.kind === 'generate')
  const added = (request.targets ?? [])
    .map(({ id }) => id)
    .filter((id) => !placed.some(({ layer }) => layer.plugin === id))

  async function generate(id: string, moment: Moment | undefined): Promise<void> {
    const target = request.targets?.find((candidate) => candidate.id === id)
    const code = target ? target.generator : await request.loadGenerator(id)
    const hasRecordedCode = target && moment && request.loadsRecordedCode?.(id)
    const recordedCode = hasRecordedCode ? await request.loadGenerator(id) : undefined
    const attempt = (view: View, plugins = former) =>
      plugins.run(id, recordedCode ?? code, view, late.formerPostponer(id)).catch(() => undefined)
    const before = code && moment && (await runAsBefore(old, moment, attempt))
    if (!target && moment) {
      if (!before?.run) return carry(stack, moment)
      reruns.set(id, before.run)
    } else if (recordedCode && moment && before?.run) {
      // Only what new code or answers change is applied, whatever the user has done since.
      const { run, view } = before
      const isBehind = await missedAPlugin(request, moment, run, (others) => attempt(view, others))
      // Its manual steps are printed again.
      if (!isBehind) reruns.set(id, { ...run, result: { ...run.result, warnings: [] } })
    }
    const postpone = moment && late.postponer(id, moment, isTarget(id))
    const run = await cast
      .run(id, code, before?.see(stack.top, stack.layers) ?? stack.top, postpone)
      .catch((error: unknown) => (target ? Promise.reject(error) : brokenBystander(id, error)))
    runs.set(id, run)
    pushRun(stack, { kind: 'generate', plugin: id }, run.result, moment, reruns.get(id)?.result)
  }

  async function postProcess(id: string, moment: Moment | undefined): Promise<void> {
    const run = runs.get(id)
    if (!run) return moment && carry(stack, moment)
    if (run.post.length === 0) return
    const again = moment && (await reruns.get(id)?.runPost(moment.below))
    pushRun(stack, { kind: 'post', plugin: id }, await run.runPost(stack.top), moment, again)
  }

  const stages = splitStages(old.moments)
  for (const stage of stages) {
    const ofKind = (kind: string): Moment[] => stage.filter(({ layer }) => layer.kind === kind)
    const find = (kind: string, id: string): Moment | undefined =>
      ofKind(kind).find(({ layer }) => layer.plugin === id)
    const present = ofKind('generate').map(({ layer }) => layer.plugin ?? '')
    const ids = cast.order([...present.filter(stays), ...(stage === stages.at(-1) ? added : [])])

    for (const { layer } of ofKind('stage')) stack.layers.push(layer)
    for (const moment of ofKind('edits')) carry(stack, moment)
    for (const moment of ofKind('migrate')) if (stays(moment.layer.plugin)) carry(stack, moment)
    for (const moment of ofKind('inject')) {
      if (stays(moment.layer.plugin)) late.repeat(moment, isTarget(moment.layer.plugin))
    }
    for (const id of ids) await generate(id, find('generate', id))
    for (const id of ids) await postProcess(id, find('post', id))
    for (const moment of ofKind('hook')) {
      const { plugin, triggers } = moment.layer
      if (!triggers && singleHooks(request, cast, plugin) === 'redo') continue
      if (stays(plugin) && (triggers?.some(stays) ?? true)) carry(stack, moment)
    }
  }
  late.finish()
  return { stack, runs }
}
