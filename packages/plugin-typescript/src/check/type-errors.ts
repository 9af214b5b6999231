import path from 'node:path'
import { readText } from '@tool/shared-utils'
import { parseUntypedList, UNTYPED_LIST } from '../untyped-list.ts'

export const readUntyped = (root: string): Set<string> =>
  new Set(parseUntypedList(readText(path.join(root, UNTYPED_LIST))))

/**
 * Splits errors into those that fail a build, and a summary of those in files listed as untyped.
 */
export function splitUntypedErrors(
  untyped: ReadonlySet<string>,
  errors: readonly string[],
): { strict: string[]; notice?: string } {
  const strict = errors.filter((error) => !untyped.has(/^(.+):\d+:\d+\n/.exec(error)?.[1] ?? ''))
  const count = errors.length - strict.length
  if (count === 0) return { strict }
  const amount = count === 1 ? '1 type error remains' : `${count} type errors remain`
  return { strict, notice: `${amount} in the files of ${UNTYPED_LIST}. See the typecheck script.` }
}

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error (TS\d+: .*)$/s

function codeFrame(file: string, line: number, column: number): string {
  let source: string | undefined
  try {
    source = readText(file)?.split('\n')[line - 1]
  } catch {
    // The file is in some code page, so the message is shown without a code frame.
  }
  if (source === undefined || source.length > 200) return ''
  const indent = source.slice(0, column - 1).replace(/[^\t]/g, ' ')
  return `\n> ${line} | ${source}\n  ${' '.repeat(String(line).length)} | ${indent}^`
}

/** One text for each error in the lines that tsc printed, with the source line that it points at. */
export function formatTypeErrors(lines: readonly string[], root: string): string[] {
  // An indented line continues the message above it.
  const blocks = lines.join('\n').split(/\n(?![ \t])/)
  return blocks.flatMap((block) => {
    const [, file, line, column, message] = DIAGNOSTIC.exec(block.trimEnd()) ?? []
    if (!message) return []
    if (!file) return [message]
    const frame = codeFrame(path.resolve(root, file), Number(line), Number(column))
    return [`${file}:${line}:${column}\n${message}${frame}`]
  })
}

const SHOWN = 20

/** A count, followed by as many errors as are worth reading at once. */
export function summarize(errors: readonly string[]): string {
  const title = `Found ${errors.length} type error${errors.length === 1 ? '' : 's'}.`
  const rest = errors.length > SHOWN ? [`… and ${errors.length - SHOWN} more.`] : []
  return [title, ...errors.slice(0, SHOWN), ...rest].join('\n\n')
}
