import fs from 'node:fs'
import path from 'node:path'
import { escapeRegExp } from '@tool/internal/text'
import colors from 'picocolors'
import type { MultiStats, Stats } from 'webpack'
import type { CompileProblem, CompileProblems } from '../types/engine.ts'
import { plainMessage, shortenMessage } from './shorten-message.ts'

/** Both count from 1. */
interface Position {
  line: number
  column: number
}

const WIDTH = 120

/** The lines around a position, with a mark under it. */
function codeFrame(source: string, { line, column }: Position): string | undefined {
  const lines = source.split('\n')
  if (line < 1 || line > lines.length) return undefined
  const first = Math.max(1, line - 2)
  const last = Math.max(line, Math.min(source.trimEnd().split('\n').length, line + 2))
  // A minified line is shown only around the error.
  const from = column > WIDTH ? column - WIDTH / 2 : 0
  const digits = String(last).length
  return lines
    .slice(first - 1, last)
    .flatMap((whole, index) => {
      const text = whole.slice(from, from + WIDTH)
      const row = `${String(first + index).padStart(digits)} | ${text}`.trimEnd()
      if (first + index !== line) return `  ${row}`
      const padding = text.slice(0, Math.max(0, column - 1 - from)).replace(/[^\t]/g, ' ')
      return [`> ${row}`, `  ${' '.repeat(digits)} | ${padding}^`]
    })
    .join('\n')
}

function colorFrame(frame: string): string {
  return frame.replace(/^.*$/gm, (row) => {
    if (row.startsWith('>')) return colors.red('>') + row.slice(1)
    return /^ +\|/.test(row) ? colors.red(row) : colors.dim(row)
  })
}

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
 * produced, and a production build has no source maps, so the original text is searched.
 */
function locateProblem(problem: EngineProblem, source: string, file: string): Position | undefined {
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

/** An error or warning as both engines report it. */
interface EngineProblem {
  message: string
  moduleIdentifier?: string
  moduleName?: string
  file?: string
  loc?: string
}

/** The file behind a module, whose identifier also holds its type, loaders, query and layer. */
function fileOf(
  { moduleIdentifier, moduleName, file }: EngineProblem,
  root: string,
): string | undefined {
  return [moduleName, moduleIdentifier, file]
    .flatMap((name) => name?.split('!').at(-1)?.split('|') ?? [])
    .map((part) => part.replace(/^css |\?.*$| \+ \d+ modules?$/g, '').replaceAll('\0', ''))
    .map((part) => path.resolve(root, part))
    .find((candidate) => fs.existsSync(candidate) && fs.statSync(candidate).isFile())
}

/** A binary file has no lines to show. */
function readSource(file: string): string | undefined {
  const text = fs.readFileSync(file, 'utf8')
  return text.includes('\0') ? undefined : text.replace(/^\uFEFF|\r/g, '')
}

function describe(problem: EngineProblem, root: string): CompileProblem {
  const raw = plainMessage(problem.message)
  const sourceFile = fileOf(problem, root)
  const source = sourceFile && readSource(sourceFile)
  const position = source
    ? locateProblem({ ...problem, message: raw }, source, sourceFile)
    : undefined
  const frame = source && position && codeFrame(source, position)
  const message = shortenMessage(raw, {
    root,
    file: sourceFile,
    hasFrame: Boolean(frame),
  })
  const name = sourceFile && path.relative(root, sourceFile).replaceAll(path.sep, '/')
  const file = name && position ? `${name}:${position.line}:${position.column}` : name
  const text = [file && colors.cyan(file), message, frame && `\n${colorFrame(frame)}`]
  return { file, message, frame, text: text.filter(Boolean).join('\n') }
}

/** Short, de-duplicated problems, each with a frame on the line that the user wrote. */
export function describeProblems(stats: Stats | MultiStats, root: string): CompileProblems {
  const reports = ('stats' in stats ? stats.stats : [stats])
    .filter((one) => one.hasErrors() || one.hasWarnings())
    .map((one) => one.toJson({ all: false, errors: true, warnings: true, children: true }))
  const collect = (kind: 'errors' | 'warnings'): CompileProblem[] => {
    const found = reports
      .flatMap((report) => [report, ...(report.children ?? [])])
      .flatMap((report) => report[kind] ?? [])
      .map((problem) => describe(problem, root))
    return [...new Map(found.map((problem) => [problem.text, problem])).values()]
  }
  return { errors: collect('errors'), warnings: collect('warnings') }
}
