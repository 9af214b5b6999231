import { createDraft, type Draft, type DraftResult } from '../files/draft.ts'
import type { View } from '../files/view.ts'
import type { Overwrite } from '../package/extend-package.ts'

export interface Message {
  level: 'log' | 'info' | 'done' | 'warn' | 'error'
  text: string
  plugin?: string
}

/** One phase of a plugin's work: its generator, or its `postProcessFiles` callbacks. */
export interface Step {
  draft: Draft
  /** Work that waits for the end of the step, so that the order of API calls does not matter. */
  queue: (() => unknown)[]
  /** Fields of package.json that may move to a config file, and whether to make one. */
  fields: Map<string, boolean>
  overwrites: Overwrite[]
  dependencies: string[]
  /** The files that it asked to inject code into. */
  injected: string[]
  /** Manual steps and version clashes. */
  warnings: string[]
}

export type StepResult = DraftResult &
  Pick<Step, 'overwrites' | 'dependencies' | 'injected' | 'warnings'>

export function createStep(root: string, below: View): Step {
  const draft = createDraft(root, below)
  return {
    draft,
    queue: [],
    fields: new Map(),
    overwrites: [],
    dependencies: [],
    injected: [],
    warnings: [],
  }
}
