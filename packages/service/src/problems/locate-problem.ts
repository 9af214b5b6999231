import path from 'node:path'
import { escapeRegExp } from '../chain/escape-reg-exp.ts'
import type { EngineProblem } from './describe-problems.ts'
import type { Position } from './code-frame.ts'

function positionAt(source: string, index: number): Position {
  const before = source.slice(0, index).split('\n')
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
}

/** The first match outside comments, of the first pattern that has one. */
function search(source: string, ...patterns: string[]): Position | undefined {
  const code = source.replace(/(?<=^|\s)(\/\*[^]*?\*\/|\/\/.*)/g, (text) => text.replace(/./g, ' '))
  const index = patterns.map((pattern) => code.search(new RegExp(pattern))).find((at) => at >= 0)
  return index === undefined ? undefined : positionAt(source, index)
}

/** The line that a frame in the message marks, found again by its text in the source. */
function fromFrame(message: string, source: string): Position | undefined {
  const marked = /^[ >]*(\d+) *[|│] ?(.*)\n *[:·|│] ?([ \t]*)[\^─┬▲]/m.exec(message)
  if (!marked) return undefined
  const [, number, text = '', padding = ''] = marked
  const lines = source.split('\n')
  const isSame = (line: string | undefined): boolean => line?.trim() === text.trim()
  const line = isSame(lines[Number(number) - 1]) ? Number(number) : lines.findIndex(isSame) + 1
  if (line === 0) return undefined
  const indentOf = (row = ''): number => row.length - row.trimStart().length
  return {
    line,
    column: Math.max(1, padding.length - indentOf(text) + indentOf(lines[line - 1]) + 1),
  }
}

/**
 * Where a problem is in the file as written. The engines count lines in the code that loaders
 * gave them, and a production build has no source maps to lead back, so the text is searched.
 */
export function locateProblem(
  problem: EngineProblem,
  source: string,
  file: string,
): Position | undefined {
  const { message, loc, moduleIdentifier } = problem
  const request = /Can't resolve '(.+?)'/.exec(message)?.[1]
  if (request) {
    const bare = escapeRegExp(request.replace(/^\.\//, ''))
    const quoted = `['"\`]${escapeRegExp(request)}['"\`]`
    return search(
      source,
      `(?<=\\b(?:from|import|require|URL)\\s*\\(?\\s*)${quoted}`,
      quoted,
      `(\\./)?${bare}`,
    )
  }
  const exported = /export '.+?' \((?:imported|reexported) as '(.+?)'\)/.exec(message)?.[1]
  if (exported) return search(source, `(?<![\\w$])${escapeRegExp(exported)}(?![\\w$])`)
  const framed = fromFrame(message, source)
  if (framed) return framed
  const offset = /in JSON at position (\d+)/.exec(message)?.[1]
  if (offset && file.endsWith('.json')) return positionAt(source, Number(offset))
  const named = new RegExp(`${escapeRegExp(path.basename(file))}[: ](\\d+):(\\d+)`).exec(message)
  if (named) return { line: Number(named[1]), column: Number(named[2]) }
  const [, line, column] = /^(\d+):(\d+)/.exec(loc ?? '') ?? []
  const hasLoaders = moduleIdentifier?.includes('!') ?? false
  return line && !hasLoaders ? { line: Number(line), column: Number(column) + 1 } : undefined
}
