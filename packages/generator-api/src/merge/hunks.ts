import { diffArrays } from 'diff'

/** Replaces the lines from `start` up to `end` of the base. */
export interface Hunk {
  start: number
  end: number
  lines: string[]
  /** One line that differs only as a formatter would change it. */
  cosmetic?: boolean
}

// Past this many edits two texts have little in common, and an exact diff takes minutes.
const MAX_EDITS = 5000

export function findHunks(base: readonly string[], side: readonly string[]): Hunk[] {
  const parts = diffArrays([...base], [...side], { maxEditLength: MAX_EDITS })
  if (!parts) return [{ start: 0, end: base.length, lines: [...side] }]
  const hunks: Hunk[] = []
  let at = 0
  let open: Hunk | undefined
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined
    else if (!open) hunks.push((open = { start: at, end: at, lines: [] }))
    if (open && added) open.lines = open.lines.concat(value)
    else at += value.length
    if (open) open.end = at
  }
  return hunks
}

const unformatted = (line: string): string => line.trim().replace(/[;,]$/, '').replaceAll('"', "'")

/** Splits a hunk so that lines which were merely reformatted stand alone. */
export function splitCosmetic(base: readonly string[], hunk: Hunk): Hunk[] {
  const before = base.slice(hunk.start, hunk.end)
  const result: Hunk[] = []
  let at = hunk.start
  let next = 0
  const take = (count: number): string[] => hunk.lines.slice(next, (next += count))
  const reformattedUpTo = (end: number): void => {
    for (; at < end; at++) result.push({ start: at, end: at + 1, lines: take(1), cosmetic: true })
  }
  for (const real of findHunks(before.map(unformatted), hunk.lines.map(unformatted))) {
    reformattedUpTo(hunk.start + real.start)
    result.push({ start: at, end: hunk.start + real.end, lines: take(real.lines.length) })
    at = hunk.start + real.end
  }
  reformattedUpTo(hunk.end)
  return result
}

/** The lines from `start` up to `end` of the base, after the hunks. */
export function applyHunks(
  base: readonly string[],
  hunks: readonly Hunk[],
  start: number,
  end: number,
): string[] {
  const parts = hunks.flatMap((hunk, index) => [
    base.slice(hunks[index - 1]?.end ?? start, hunk.start),
    hunk.lines,
  ])
  return [...parts, base.slice(hunks.at(-1)?.end ?? start, end)].flat()
}
