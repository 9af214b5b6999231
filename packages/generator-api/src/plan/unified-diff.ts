import { structuredPatch } from 'diff'
import { isBinary, toText } from '../files/text.ts'
import type { FileChange } from './types.ts'

/** A change as a unified diff with git's path prefixes. */
export function unifiedDiff({ path, before, after }: FileChange): string {
  const from = before ? `a/${path}` : '/dev/null'
  const to = after ? `b/${path}` : '/dev/null'
  if (isBinary(before) || isBinary(after)) return `Binary files ${from} and ${to} differ\n`
  // UTF-8 is shown as it is, line endings included, so that the diff applies with `git apply`.
  const text = (content: Buffer | null): string => {
    if (content === null) return ''
    return Buffer.from(content.toString()).equals(content) && !content.includes(0)
      ? content.toString()
      : toText(content)
  }
  const { hunks } = structuredPatch(from, to, text(before), text(after), '', '', { context: 3 })
  const range = (start: number, count: number): string => `${count ? start : start - 1},${count}`
  const lines = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ])
  return [`--- ${from}`, `+++ ${to}`, ...lines, ''].join('\n')
}
