import type { Message, StepResult } from '../api/step.ts'
import { changedFrom, sameContent, type Content, type Files } from '../files/view.ts'
import type { Moment, State, Timeline } from '../ledger/timeline.ts'
import type { Layer } from '../ledger/types.ts'
import { keptNote, mergeFile } from '../merge/merge-file.ts'
import type { ThreeWay } from '../merge/merge-lines.ts'
import { mergeRetyped } from '../merge/merge-retyped.ts'
import { pairFiles, type Pairing } from '../merge/pair-files.ts'
import { keptTypesNote, strandsTypes } from '../merge/strands-types.ts'
import type { Overwrite } from '../package/extend-package.ts'
import { MANIFEST } from '../package/key-order.ts'
import { beforeUser, losesEdits } from './user-content.ts'

/** A new stack of layers while it is built, with what the final merge needs to know about it. */
export interface Stack {
  bottom: State
  top: State
  layers: Layer[]
  renames: [string, string][]
  /** Conflicts inside the stack. It keeps the upper version; the user decides on the real file. */
  deferred: Pairing[]
  /** Merge bases for files that a plugin newly wrote over the user's work. */
  bases: Map<string, Content>
  overwrites: Overwrite[]
  executable: Set<string>
  messages: Message[]
  isRemoval: boolean
}

export function startStack({ bottom, moments }: Timeline, isRemoval: boolean): Stack {
  return {
    bottom,
    top: bottom,
    layers: [],
    renames: moments.flatMap(({ layer }) => [...layer.renames]),
    deferred: [],
    bases: new Map(),
    overwrites: [],
    executable: new Set(),
    messages: [],
    isRemoval,
  }
}

/** The files on top of the stack that give `mine`, plus the way from `base` to `theirs`. */
function mergeStates(
  stack: Stack,
  states: ThreeWay<State>,
  merge: (pairing: Pairing) => Content,
  staysMine: (pairing: Pairing) => boolean = () => false,
): Files {
  const { mine, base, theirs } = states
  const result = new Map<string, Content>()
  for (const pairing of pairFiles(
    states,
    [...base.files.keys(), ...theirs.files.keys()],
    stack.renames,
  )) {
    if (!staysMine(pairing)) result.set(pairing.from, null).set(pairing.path, merge(pairing))
  }
  const merged = mine.with(result)
  const paths = new Set([...merged.files.keys(), ...stack.top.files.keys()])
  return changedFrom(
    stack.top,
    [...paths].map((path) => [path, merged.read(path)]),
  )
}

function push(stack: Stack, layer: Layer): void {
  const holds = (path: string): boolean => layer.files.has(path)
  const replaced = new Set([...layer.replaced].filter(holds))
  stack.layers.push({ ...layer, replaced })
  stack.top = stack.top.with(layer.files)
}

/** Moves a layer that cannot be run again onto the new stack, as a rebase moves a commit. */
export function carry(stack: Stack, { layer, below, after }: Moment): void {
  const { isRemoval } = stack
  const note = (text: string): void => void stack.messages.push({ level: 'warn', text })
  const staysTyped = (pairing: Pairing): boolean => {
    const isTyped = layer.kind !== 'hook' && strandsTypes(pairing, isRemoval)
    if (isTyped) note(keptTypesNote(pairing))
    return isTyped
  }
  const merge = (pairing: Pairing): Content => {
    const { path } = pairing
    // A hook mostly reformats, which is no reason to keep what a plugin takes out.
    if (layer.kind === 'hook') return pairing.mine && mergeFile(path, pairing, 'theirs')
    const mine = mergeFile(path, pairing, 'mine', { note, isRemoval })
    const kept = keptNote(path, pairing, isRemoval)
    if (kept) note(kept)
    else if (!sameContent(mine, mergeFile(path, pairing, 'theirs', { isRemoval }))) {
      const settled = mergeRetyped(pairing)
      if (settled) return settled
      stack.deferred.push(pairing)
    }
    return mine
  }
  const files = mergeStates(
    stack,
    { mine: after, base: below, theirs: stack.top },
    merge,
    staysTyped,
  )
  push(stack, { ...layer, files })
}

/**
 * Puts what a generator just did on the stack. `again` is what it now does in its old place: where
 * that differs from the record (a date, another installed version), the record stands.
 */
export function pushRun(
  stack: Stack,
  author: Pick<Layer, 'kind' | 'plugin' | 'injection'>,
  result: StepResult,
  old?: Moment,
  again?: StepResult,
): void {
  stack.renames.push(...result.renames)
  stack.overwrites.push(...result.overwrites)
  for (const path of result.executable) stack.executable.add(path)
  for (const text of result.warnings) {
    const isNews = !again?.warnings.includes(text)
    if (isNews) stack.messages.push({ level: 'warn', text, plugin: author.plugin })
  }

  let files: Files = result.files
  if (old && again) {
    const base = old.below.with(again.files)
    const states = { mine: old.after, base, theirs: stack.top.with(result.files) }
    files = mergeStates(
      stack,
      states,
      (pairing) => pairing.theirs && mergeFile(pairing.path, pairing, 'mine'),
    )
  }
  for (const path of files.keys()) {
    const untouched = beforeUser(path, stack.bottom, stack.layers)
    if (untouched === undefined || old?.layer.replaced.has(path)) continue
    const isFirstEdit = path !== MANIFEST && !old?.layer.files.has(path)
    const isLossy = isFirstEdit && losesEdits(untouched, stack.top.read(path), files)
    if (result.replaced.has(path) || isLossy) stack.bases.set(path, untouched)
  }
  const replaced = new Set([...result.replaced, ...(again ? (old?.layer.replaced ?? []) : [])])
  push(stack, { ...author, files, replaced, renames: result.renames })
}
