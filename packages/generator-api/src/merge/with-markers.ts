import { fromText, isBinary, splitLines, toText } from '../files/text.ts'
import type { Content } from '../files/view.ts'
import { applyHunks, findHunks } from './hunks.ts'

/** Both outcomes of a conflict in one text. Markers cannot show a binary or a deleted file. */
export function withMarkers(path: string, mine: Content, theirs: Content): Buffer | undefined {
  if (!mine || !theirs || isBinary(mine) || isBinary(theirs)) return undefined
  const lines = (content: Buffer): string[] => splitLines(toText(content).replace(/[^\n]$/, '$&\n'))
  const own = lines(mine)
  const hunks = findHunks(own, lines(theirs)).map((hunk) => ({
    ...hunk,
    lines: [
      '<<<<<<< mine\n',
      ...own.slice(hunk.start, hunk.end),
      '=======\n',
      ...hunk.lines,
      '>>>>>>> theirs\n',
    ],
  }))
  return fromText(applyHunks(own, hunks, 0, own.length).join(''), mine, path)
}
