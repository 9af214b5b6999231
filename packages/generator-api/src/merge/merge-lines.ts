import { applyHunks, findHunks, splitCosmetic, type Hunk } from './hunks.ts'

/** Who wins where both sides changed the same thing. A conflict is where this matters. */
export type Side = 'mine' | 'theirs'

export interface ThreeWay<T> {
  mine: T
  base: T
  theirs: T
}

type Lines = readonly string[]
type SideHunk = Hunk & { side: Side }

const equal = (a: Lines, b: Lines): boolean =>
  a.length === b.length && a.every((line, index) => line === b[index])

function collide(a: SideHunk, b: SideHunk): boolean {
  if (a.side === b.side) return false
  if (a.start < b.end && b.start < a.end) return true
  if (a.start > b.end || b.start > a.end) return false
  // Adjacent hunks merge independently, unless their order is ambiguous or both add the same line.
  const bothInsert = a.start === a.end && b.start === b.end
  return bothInsert || a.lines.some((line) => /\w/.test(line) && b.lines.includes(line))
}

function groupHunks(hunks: SideHunk[]): SideHunk[][] {
  const groups: SideHunk[][] = []
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const from = Math.max(0, groups.length - 3)
    const hit = groups.slice(from).findIndex((group) => group.some((other) => collide(other, hunk)))
    groups.push(hit === -1 ? [hunk] : [...groups.splice(from + hit).flat(), hunk])
  }
  return groups
}

function mergeRegion(
  { mine, base, theirs }: ThreeWay<Lines>,
  prefer: Side,
  isListItem: (line: string) => boolean,
): Lines {
  const sharedRun = (a: Lines, b: Lines): number => {
    const end = a.findIndex((line, index) => line !== b[index] || base.includes(line))
    return end === -1 ? a.length : end
  }
  const head = sharedRun(mine, theirs)
  const tail = sharedRun(mine.slice(head).reverse(), theirs.slice(head).reverse())
  const own = mine.slice(head, mine.length - tail)
  const other = theirs.slice(head, theirs.length - tail)
  const around = (lines: Lines): Lines => [
    ...mine.slice(0, head),
    ...lines,
    ...mine.slice(mine.length - tail),
  ]
  const starts = head > 0 ? [...base.keys(), base.length] : [0]
  // A side adds nothing of its own if it only put the shared lines in place of the base's ends.
  const isWithin = (side: Lines, rest: Lines): boolean =>
    starts.some((from) => {
      const to = tail > 0 ? from + side.length : base.length
      const replaced = [...base.slice(0, from), ...base.slice(to)]
      return equal(base.slice(from, to), side) && !replaced.some((line) => rest.includes(line))
    })
  if (equal(own, other) || isWithin(other, own)) return mine
  if (isWithin(own, other)) return theirs
  if (base.length === 0 && (own.every(isListItem) || other.every(isListItem))) {
    const [first, second] = own.every(isListItem) ? [own, other] : [other, own]
    return around([...first, ...second.filter((line) => !line.trim() || !first.includes(line))])
  }
  return prefer === 'mine' ? mine : theirs
}

/**
 * Merges two lists of lines that came from one base. Where both sides insert at one point, all
 * is kept if `isListItem` says that the order of one side's lines does not matter. Where they
 * clash, `givesWay` may say that my change is not worth keeping.
 */
export function mergeLines(
  { mine, base, theirs }: ThreeWay<Lines>,
  prefer: Side,
  isListItem: (line: string) => boolean,
  givesWay?: (mine: string, base: string) => boolean,
): string[] {
  const theirHunks = findHunks(base, theirs)
  const isDeleted = ({ start, end }: Hunk): boolean =>
    theirHunks.some((hunk) => hunk.lines.length === 0 && hunk.start <= start && end <= hunk.end)
  const myHunks = findHunks(base, mine)
    .flatMap((hunk) => splitCosmetic(base, hunk))
    .filter((hunk) => !(hunk.cosmetic && isDeleted(hunk)))

  const merged = groupHunks([
    ...myHunks.map((hunk): SideHunk => ({ ...hunk, side: 'mine' })),
    ...theirHunks.map((hunk): SideHunk => ({ ...hunk, side: 'theirs' })),
  ]).map((group): Hunk => {
    const start = Math.min(...group.map((hunk) => hunk.start))
    const end = Math.max(...group.map((hunk) => hunk.end))
    const version = (wanted: Side): Lines => {
      const hunks = group.filter(({ side }) => side === wanted)
      return applyHunks(base, hunks, start, end)
    }
    const region = {
      mine: version('mine'),
      base: base.slice(start, end),
      theirs: version('theirs'),
    }
    const only = group.length === 1 ? group[0]?.lines : undefined
    if (only) return { start, end, lines: only }
    const winner = givesWay?.(region.mine.join(''), region.base.join('')) ? 'theirs' : prefer
    return { start, end, lines: [...mergeRegion(region, winner, isListItem)] }
  })
  return applyHunks(base, merged, 0, base.length)
}
