import { findHunks } from './hunks.ts'
import type { ThreeWay } from './merge-lines.ts'

// What plugins inject: a whole import or `app.use()` on a line of its own.
const STATEMENT = /^\s*(import\b[^/]*['"][^'"]+['"]|[\w$]+\.use\([^()]*\));?\s*$/

const withoutFormatting = (line: string): string => line.replace(/[\s;]/g, '').replaceAll('"', "'")

/**
 * Takes the statements that their side deleted out of mine and the base, wherever they now are. A
 * merge by position would leave one that was sorted elsewhere, or that has a new neighbour.
 */
export function dropStatements({ mine, base, theirs }: ThreeWay<string[]>): ThreeWay<string[]> {
  const count = (lines: string[], key: string): number =>
    lines.filter((line) => STATEMENT.test(line) && withoutFormatting(line) === key).length
  const gone = new Set(
    findHunks(base, theirs)
      .flatMap(({ start, end, lines }) => (lines.length === 0 ? base.slice(start, end) : []))
      .filter((line) => STATEMENT.test(line))
      .map(withoutFormatting)
      .filter((key) => count(base, key) === 1 && count(mine, key) === 1 && !count(theirs, key)),
  )
  const stays = (line: string): boolean => !gone.has(withoutFormatting(line))
  return { mine: mine.filter(stays), base: base.filter(stays), theirs }
}
