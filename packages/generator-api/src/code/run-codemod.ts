import { ToolError } from '@tool/shared-utils'
import type { Codemod } from '../api/types.ts'
import { splice, type Span } from './list-edit.ts'
import { parseScript } from './parse-script.ts'

export function runCodemod<Options>(
  path: string,
  source: string,
  codemod: Codemod<Options>,
  options: Options,
): string {
  const edits: (Span & { text: string })[] = []
  const replace = (start: number, end: number, text: string): void => {
    if (edits.some((edit) => start < edit.end && edit.start < end)) {
      throw new ToolError(`A codemod made two edits that overlap in ${path}.`, {
        code: 'BAD_ARGUMENT',
        hint: 'Replace each range once, or call transformScript a second time.',
      })
    }
    edits.push({ start, end, text })
  }
  const returned = codemod({ path, source, ast: parseScript(path, source).ast, replace }, options)
  if (typeof returned === 'string') return returned
  return edits
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((result, { start, end, text }) => splice(result, start, end, text), source)
}
