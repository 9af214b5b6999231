import colors from 'picocolors'

/** Both count from 1. */
export interface Position {
  line: number
  column: number
}

const WIDTH = 120

/** The lines around a position, with a mark under it. */
export function codeFrame(source: string, { line, column }: Position): string | undefined {
  const lines = source.split('\n')
  if (line < 1 || line > lines.length) return undefined
  const first = Math.max(1, line - 2)
  const last = Math.max(line, Math.min(source.trimEnd().split('\n').length, line + 2))
  // A minified line is shown only around the fault.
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

export function colorFrame(frame: string): string {
  return frame.replace(/^.*$/gm, (row) => {
    if (row.startsWith('>')) return colors.red('>') + row.slice(1)
    return /^ +\|/.test(row) ? colors.red(row) : colors.dim(row)
  })
}
