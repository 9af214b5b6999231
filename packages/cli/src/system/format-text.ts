import colors from 'picocolors'

/** Text from elsewhere, fit to print: without control characters, or credentials in URLs. */
export function printable(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/g, '$1').replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')
}

/** Left-aligned columns under a bold heading. */
export function formatTable(heading: readonly string[], rows: readonly string[][]): string {
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  )
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd()
  return [colors.bold(line(heading)), ...rows.map(line)].join('\n')
}
