import { printParseErrorCode, type ParseError } from 'jsonc-parser'

const codePoint = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

/** Why JSON does not parse, in terms of what was typed or pasted. */
export function jsonFault(text: string, { error, offset, length }: ParseError): string {
  const token = text.slice(offset, offset + length)
  const lineEnd = text.indexOf('\n', offset)
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, lineEnd === -1 ? undefined : lineEnd)
  if (/^(<{7}|={7}|>{7})/.test(line)) return 'it holds the markers of a merge conflict'
  const isString = token.startsWith('"')
  const [invisible] = (isString ? null : /(?![ \t\r\n])[\s\p{Cf}]/u.exec(token)) ?? []
  if (invisible) {
    const name = invisible === '\u00A0' ? 'a no-break space' : 'an invisible character'
    return `it holds ${name} (${codePoint(invisible)})`
  }
  const fault = printParseErrorCode(error)
  // A string that a curly quote fails to close runs on, and the parser stumbles further along.
  const isOpenString = fault === 'UnexpectedEndOfString' || (!isString && /[“”]\s*:/.test(line))
  if (/^[“”„‘’]/.test(token) || (isOpenString && /[“”]/.test(line))) {
    return 'it has curly quotes where straight ones (") belong'
  }
  if (token.startsWith("'")) return 'it has single quotes where double ones belong'
  if (token.startsWith('#')) return 'a comment starts with //, not #'
  if (fault === 'InvalidSymbol') return `${token.slice(0, 20)} is not a JSON value or a quoted key`
  if (fault === 'InvalidEscapeCharacter') return 'a backslash in a string must be doubled'
  return fault.replace(/\B[A-Z]/g, ' $&').toLowerCase()
}
