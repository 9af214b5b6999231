import { isBinary, splitLines, toText } from '../files/text.ts'
import type { Content } from '../files/view.ts'
import type { Moment } from '../ledger/timeline.ts'
import { findHunks } from '../merge/hunks.ts'

const textOf = (content: Content): string => (content ? toText(content) : '')

/** The lines that a change adds, sorted. `undefined` if it also takes something away. */
function addedLines(before: string, after: string): string[] | undefined {
  const lines = (text: string): string[] => text.split('\n').filter(Boolean).sort()
  if (after.startsWith(before)) return lines(after.slice(before.length))
  const hunks = findHunks(splitLines(before), splitLines(after))
  if (hunks.some(({ start, end }) => start < end)) return undefined
  return lines(hunks.flatMap((hunk) => hunk.lines).join(''))
}

/** True when a hook added to a file what one of its `earlier` runs added, and that is still there. */
export function repeatsItself(
  earlier: readonly Moment[],
  path: string,
  before: Content,
  after: Content,
): boolean {
  if (!before || !after || isBinary(before) || isBinary(after)) return false
  const text = toText(before)
  const added = addedLines(text, toText(after))
  if (!added?.length || !added.every((line) => text.includes(line))) return false
  return earlier.some((moment) => {
    const then = addedLines(textOf(moment.below.read(path)), textOf(moment.after.read(path)))
    return then?.join('\n') === added.join('\n')
  })
}
