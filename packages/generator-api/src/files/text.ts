import { decodeText, detectEncoding, ToolError, type Encoding } from '@tool/shared-utils'
import { diffArrays } from 'diff'
import type { Content } from './view.ts'

const MARKS = /^\uFEFF*/

// Latin-1 maps bytes to characters one to one, so text in any code page survives an edit.
function decodeExactly(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le')
  if (encoding === 'utf-16le') return bytes.toString('utf16le')
  return bytes.toString(encoding === 'utf-8' ? 'utf8' : 'latin1')
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  return Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'latin1')
}

export const isBinary = (content: Content): boolean =>
  content !== null && detectEncoding(content) === 'binary'

/** Lines with their terminators, so that joining them gives the text back. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

const toLf = (text: string): string => text.replaceAll('\r\n', '\n')

/** A file as generators and merges see it: no byte-order mark, and `\n` line endings. */
export function toText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes)
  const text = decodeExactly(bytes, encoding)
  return encoding === 'binary' ? text : toLf(text.replace(MARKS, ''))
}

function withLineEndingsOf(original: string, text: string): string {
  if (!original.includes('\r\n')) return text
  const lines = splitLines(original)
  const crlfCount = lines.filter((line) => line.endsWith('\r\n')).length
  const lfCount = lines.filter((line) => line.endsWith('\n')).length - crlfCount
  const usual = (part: string): string =>
    crlfCount >= lfCount ? part.replaceAll('\n', '\r\n') : part
  if (lfCount === 0) return usual(toLf(text))

  let next = 0
  return diffArrays(lines.map(toLf), splitLines(toLf(text)))
    .map(({ added, removed, value }) => {
      if (added) return usual(value.join(''))
      next += value.length
      return removed ? '' : lines.slice(next - value.length, next).join('')
    })
    .join('')
}

/** The bytes of `text` with the encoding, byte-order mark and line endings that `original` has. */
export function fromText(text: string, original: Content, path: string): Buffer {
  if (original === null) return Buffer.from(text)
  if (text === toText(original)) return original
  const encoding = detectEncoding(original)
  if (encoding === 'binary') {
    // Text with a NUL was read from this file, which is UTF-32 or a mix. The decoder says which.
    if (text.includes('\0')) decodeText(original, path)
    return Buffer.from(text)
  }
  const before = decodeExactly(original, encoding)
  const foreign = text.match(/\P{ASCII}/gu)?.find((character) => !before.includes(character))
  if (encoding === 'legacy' && foreign) {
    throw new ToolError(`${path} is not UTF-8, so "${foreign}" cannot be added to it safely.`, {
      code: 'BAD_ENCODING',
      file: path,
      hint: 'Save the file as UTF-8 and run the command again.',
    })
  }
  const mark = MARKS.exec(before)?.[0] ?? ''
  return encode(mark + withLineEndingsOf(before.slice(mark.length), text), encoding)
}

/** True when two files differ at most in encoding and line endings, as after a git checkout. */
export function sameText(a: Content, b: Content): boolean {
  if (a === null || b === null) return a === b
  return a.equals(b) || (!isBinary(a) && !isBinary(b) && toText(a) === toText(b))
}
