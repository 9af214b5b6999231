import { inject, type Injection } from '../api/injection.ts'
import { createStep } from '../api/step.ts'
import { contentHash } from '../files/content-hash.ts'
import { toProjectPath } from '../files/project-path.ts'
import type { View } from '../files/view.ts'
import type { Moment, Timeline } from '../ledger/timeline.ts'
import { otherNames } from '../merge/pair-files.ts'
import { carry, pushRun, type Stack } from './stack.ts'

/**
 * A plugin that runs again keeps its place in the stack, below what the user has written since.
 * An injection that it did not make before belongs in today's code, so it gets a layer on top.
 */
export interface LateInjections {
  /** For a run of `id` at `moment`: takes over the injections that belong higher up. */
  postponer: (id: string, moment: Moment, isTarget: boolean) => (injection: Injection) => boolean
  /** For a run of `id` as the ledger has it: notes which recorded ones it asks for. */
  formerPostponer: (id: string) => (injection: Injection) => boolean
  /** Makes a recorded one again, or drops it if the plugin was run anew and no longer asks. */
  repeat: (moment: Moment, isTarget: boolean) => void
  /** Makes those that have no layer yet. */
  finish: () => void
}

// Without the extension, so that it still holds when the project moves to TypeScript.
// Ledgers store this name, so the wording of `byHand` is part of their format.
const nameOf = ({ file, byHand }: Injection): string =>
  contentHash(`${file.replace(/\.\w+$/, '')} ${byHand}`)

export function lateInjections(root: string, old: Timeline, stack: Stack): LateInjections {
  const waiting = new Map<string, { plugin: string; injection: Injection }>()
  const askedBefore = new Set<string>()
  const hasLayer = (plugin: string, name: string): boolean =>
    old.moments.some(({ layer }) => layer.plugin === plugin && layer.injection === name)

  function attempt(view: View, injection: Injection) {
    const step = createStep(root, view)
    inject(step, injection)
    return { ...step, ...step.draft.result() }
  }

  function isNewOnEdits(moment: Moment, injection: Injection): boolean {
    const path = toProjectPath(root, injection.file)
    const names = [path, ...otherNames(path, stack.renames)]
    const isEdited = old.moments
      .slice(old.moments.indexOf(moment))
      .some(({ layer }) => layer.kind === 'edits' && names.some((name) => layer.files.has(name)))
    if (!isEdited) return false
    const file = names.find((name) => moment.after.read(name)) ?? path
    const { files, warnings } = attempt(moment.after, { ...injection, file })
    return files.size > 0 || warnings.length > 0
  }

  function make(plugin: string, injection: Injection, moment?: Moment): void {
    const path = toProjectPath(root, injection.file)
    const names = [path, ...otherNames(path, stack.renames)]
    const file = names.find((name) => stack.top.read(name)) ?? path
    const author = { kind: 'inject', plugin, injection: nameOf(injection) } as const
    pushRun(stack, author, attempt(stack.top, { ...injection, file }), moment)
  }

  return {
    postponer: (plugin, moment, isTarget) => (injection) => {
      const name = nameOf(injection)
      if (!hasLayer(plugin, name) && !(isTarget && isNewOnEdits(moment, injection))) return false
      waiting.set(`${plugin} ${name}`, { plugin, injection })
      return true
    },
    formerPostponer: (plugin) => (injection) => {
      askedBefore.add(`${plugin} ${nameOf(injection)}`)
      return hasLayer(plugin, nameOf(injection))
    },
    repeat(moment, isTarget) {
      const key = `${moment.layer.plugin} ${moment.layer.injection}`
      const found = waiting.get(key)
      waiting.delete(key)
      if (found) make(found.plugin, found.injection, moment)
      else if (!isTarget && !askedBefore.has(key)) carry(stack, moment)
    },
    finish() {
      for (const { plugin, injection } of waiting.values()) make(plugin, injection)
    },
  }
}
