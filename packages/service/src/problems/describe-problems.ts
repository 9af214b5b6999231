import fs from 'node:fs'
import path from 'node:path'
import colors from 'picocolors'
import type { MultiStats, Stats } from 'webpack'
import type { CompileProblem, CompileProblems } from '../types/engine.ts'
import { codeFrame, colorFrame } from './code-frame.ts'
import { locateProblem } from './locate-problem.ts'
import { plainMessage, shortenMessage } from './shorten-message.ts'

/** An error or warning as both engines report it. */
export interface EngineProblem {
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
