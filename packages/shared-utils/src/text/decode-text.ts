import { isUtf8 } from 'node:buffer'
import { ToolError } from '../errors/tool-error.ts'

/** What a file holds. `legacy` is text in some code page that the bytes do not name. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy' | 'binary'

type Utf16 = 'utf-16le' | 'utf-16be'

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte)

/** UTF-16 as it is, with its mark and any half of a surrogate pair. A last odd byte is left out. */
function fromUtf16(bytes: Uint8Array, encoding: Utf16): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le')
}

// Any two bytes are some character. So the text must start in ASCII, which also gives the byte
// order, and hold nothing that people do not type.
function unmarkedUtf16(bytes: Uint8Array): Utf16 | undefined {
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined
  const encoding = bytes[0] === 0 ? 'utf-16be' : 'utf-16le'
  const text = fromUtf16(bytes, encoding)
  const isTyped =
    /^[\t\n\r -~]/.test(text) && !/(?![\t\n\r\f])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.test(text)
  return isTyped ? encoding : undefined
}

/** Tells UTF-8 and UTF-16, with or without a byte-order mark, from other text and from data. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes.length % 2 === 0 && !startsWith(bytes, [0xff, 0xfe, 0, 0])) {
    if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le'
    if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be'
    if (bytes.includes(0)) return unmarkedUtf16(bytes) ?? 'binary'
  }
  if (bytes.includes(0)) return 'binary'
  return isUtf8(bytes) ? 'utf-8' : 'legacy'
}

const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split(/\r\n?|\n/).length

function badEncoding(file: string, line: number, cause: string): ToolError {
  return new ToolError(`${file} is not UTF-8 or UTF-16 text (see line ${line}): ${cause}.`, {
    code: 'BAD_ENCODING',
    file,
    hint: 'Save the file as UTF-8.',
  })
}

function whyNotText(bytes: Uint8Array, file: string): ToolError {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    return badEncoding(file, 1, 'it is UTF-32')
  }
  if (startsWith(bytes, [0xff, 0xfe]) || startsWith(bytes, [0xfe, 0xff])) {
    const text = fromUtf16(bytes, bytes[0] === 0xff ? 'utf-16le' : 'utf-16be')
    const cause = 'it starts as UTF-16, but is cut short or ends in another encoding'
    return badEncoding(file, lineAt(text, text.length), cause)
  }
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/\r\n?|\n/)
  const index = lines.findIndex((raw) => raw.includes('\0') || !isUtf8(Buffer.from(raw, 'latin1')))
  const cause = bytes.includes(0)
    ? 'it holds NUL bytes, as binary data, UTF-32 and a mix of encodings do'
    : 'it seems to be in a legacy code page'
  return badEncoding(file, index + 1, cause)
}

// `echo A=1 >> file` adds UTF-8 to a file that PowerShell wrote, and that would read as Chinese.
function endsInUtf8(bytes: Uint8Array, text: string): boolean {
  const lastLine = Buffer.from(bytes.subarray((text.lastIndexOf('\n') + 1) * 2))
  const isLine = lastLine.at(-1) === 0x0a && !lastLine.includes(0) && isUtf8(lastLine)
  return isLine && /[ -~]{3}/.test(lastLine.toString())
}

function decodeUtf16(bytes: Uint8Array, encoding: 'utf-16le' | 'utf-16be', file: string): string {
  const text = fromUtf16(bytes, encoding)
  if (endsInUtf8(bytes, text)) {
    throw badEncoding(file, lineAt(text, text.length), 'it starts as UTF-16 and ends as UTF-8')
  }
  const fault = text.search(/[\0\p{Cs}]/u)
  if (fault === -1) return text
  const cause = text[fault] === '\0' ? 'it holds a NUL' : 'it holds half of a surrogate pair'
  throw badEncoding(file, lineAt(text, fault), cause)
}

/**
 * The one decoder for files that people type: UTF-8 or UTF-16, with or without a byte-order mark.
 * Line endings become `\n`. A code page cannot be told from the bytes, so it is refused.
 * `file` names the text in errors.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes)
  if (encoding === 'legacy' || encoding === 'binary') throw whyNotText(bytes, file)
  const text =
    encoding === 'utf-8' ? new TextDecoder().decode(bytes) : decodeUtf16(bytes, encoding, file)
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
}
