import { blamePlugin, ToolError } from '@tool/shared-utils'
import { moveConfig } from '../config/move-config.ts'
import { diskView } from '../files/disk-view.ts'
import { createDraft } from '../files/draft.ts'
import type { View } from '../files/view.ts'
import { createApi, fileMap, type Registered, type Runnable } from './create-api.ts'
import type { Environment } from './environment.ts'
import { createStep, type Step, type StepResult } from './step.ts'
import type { Generator, Tree } from './types.ts'

/** A generator that has run. Its `postProcessFiles` callbacks are a second step. */
export interface GeneratorRun extends Registered {
  result: StepResult
  runPost: (below: View) => Promise<StepResult>
}

export async function runGenerator(
  plugin: Runnable & { generator: Generator },
  environment: Environment,
  below: View,
): Promise<GeneratorRun> {
  const registered: Registered = { post: [], hooks: [], messages: [] }
  const { root, rootOptions, transforms } = environment
  let active: Step | undefined
  const current = (): Step => {
    if (active) return active
    throw new ToolError('The file tree was changed after the generator had ended.', {
      code: 'BAD_PLUGIN',
      hint: 'Await all work inside the generator. In a hook, use node:fs with api.resolve().',
    })
  }
  // Once the steps are over, only hooks are left, and they work on the real files.
  const readable = (): Tree => (active?.draft ?? createDraft(root, diskView(root))).tree
  // Each run gets its own copy, because a generator may change the objects that it is given.
  const answers = structuredClone(plugin.answers)
  const api = createApi({ ...plugin, answers }, environment, { current, readable }, registered)

  async function runStep(view: View, work: () => unknown): Promise<StepResult> {
    const step = (active = createStep(root, view))
    try {
      await work()
      for (const task of step.queue) await task()
      for (const [field, isNew] of step.fields) {
        const mayCreate = isNew && rootOptions.useConfigFiles
        const byHand = moveConfig(api.tree, { field, transform: transforms.get(field), mayCreate })
        if (byHand) step.warnings.push(byHand)
      }
      const { overwrites, dependencies, injected, warnings } = step
      return { ...step.draft.result(), overwrites, dependencies, injected, warnings }
    } catch (error) {
      throw blamePlugin(plugin.id, error)
    } finally {
      active = undefined
    }
  }

  const result = await runStep(below, () =>
    plugin.generator(api, answers, structuredClone(rootOptions)),
  )
  const runPost = (view: View): Promise<StepResult> =>
    runStep(view, async () => {
      for (const callback of registered.post) await callback(fileMap(api.tree))
    })
  return { ...registered, result, runPost }
}
