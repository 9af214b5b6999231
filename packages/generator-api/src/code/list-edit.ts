/** A range of a text. */
export interface Span {
  start: number
  end: number
}

/** A bracketed, comma-separated list: an object or array in JSON or JavaScript. */
export interface ListSpan extends Span {
  items: readonly Span[]
}

export const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end)

export const lineStart = (text: string, at: number): number =>
  at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1

export const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? ''

export const startsLine = (text: string, at: number): boolean =>
  text.slice(lineStart(text, at), at).trim() === ''

/** One level of the indentation that a text uses. */
export const indentUnit = (text: string): string => /^(\t| +)[^\s*]/m.exec(text)?.[1] ?? '  '

/** Indents every line but the first, for text that continues a line. */
export const hang = (text: string, indent: string): string =>
  text.replace(/\n(?!\n)/g, `\n${indent}`)

function matchAt(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** Where the comma that follows a position ends, if one does. */
const commaEnd = (text: string, at: number): number | undefined =>
  matchAt(/(?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*,/y, text, at)

/** The end of the line, if only blanks and comments lie before it. */
export const restOfLine = (text: string, at: number): number | undefined =>
  matchAt(/(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?=\n|$)/y, text, at)

/**
 * Puts `item` at `index` of a list, laid out like its neighbours, and moves nothing else. Without
 * neighbours it is followed by `ending`.
 */
export function insertItem(
  text: string,
  list: ListSpan,
  index: number,
  item: string,
  ending = '',
): string {
  const previous = list.items[index - 1]
  const neighbour = previous ?? list.items[0]
  if (!neighbour) {
    const outer = indentAt(text, list.start)
    const inner = outer + indentUnit(text)
    const comments = text.slice(list.start + 1, list.end - 1).trimEnd()
    const body = `${comments}\n${inner}${hang(item, inner)}${ending}\n${outer}`
    return splice(text, list.start + 1, list.end - 1, body)
  }

  const indent = indentAt(text, neighbour.start)
  const line = `\n${indent}${hang(item, indent)}`
  const ownLines = startsLine(text, neighbour.start)
  if (!previous) {
    const at = ownLines ? restOfLine(text, list.start + 1) : undefined
    if (at !== undefined) return splice(text, at, at, `${line},`)
    return splice(text, neighbour.start, neighbour.start, `${hang(item, indent)}, `)
  }
  const comma = commaEnd(text, previous.end)
  const at = ownLines ? restOfLine(text, comma ?? previous.end) : undefined
  if (at === undefined) return splice(text, previous.end, previous.end, `, ${hang(item, indent)}`)
  if (comma !== undefined) return splice(text, at, at, `${line},`)
  return splice(splice(text, at, at, line), previous.end, previous.end, ',')
}

/** Takes the item at `index` out of a list. Comments stay. */
export function removeItem(text: string, list: ListSpan, index: number): string {
  const item = list.items[index]
  if (!item) return text
  const previous = list.items[index - 1]
  const comma = commaEnd(text, item.end)
  const between = comma === undefined ? '' : text.slice(item.end, comma - 1)
  const before = text.slice(0, item.start)
  const after = (between + text.slice(comma ?? item.end)).replace(/^[ \t]+(?=\S)/, (blanks) =>
    comma === undefined ? blanks : '',
  )
  const fillsLines = startsLine(text, item.start) && /^[ \t]*\n/.test(after)
  let head = fillsLines ? before.replace(/\n[ \t]*$/, '') : before

  if (list.items.length === 1) {
    const tail = after.slice(0, after.length - (text.length - list.end) - 1)
    const isEmpty = (head.slice(list.start + 1) + tail).trim() === ''
    if (isEmpty) return splice(text, list.start + 1, list.end - 1, '')
  }
  const separator = previous && comma === undefined ? commaEnd(text, previous.end) : undefined
  if (separator !== undefined) {
    const rest = head.slice(separator)
    head = head.slice(0, separator - 1) + (/^[ \t]*$/.test(rest) ? '' : rest)
  }
  return head + after
}
