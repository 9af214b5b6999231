import { isUtf8 } from 'node:buffer'
import { ToolError } from '../errors/tool-error.ts'
import { detectEncoding, fromUtf16, startsWith } from './detect-encoding.ts'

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
