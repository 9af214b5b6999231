import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { codeOf, ToolError } from '../errors/tool-error.ts'

/** `legacy` is text in some code page that the bytes do not name. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy' | 'binary'

function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length % 2 !== 0) return undefined
  const sample = bytes.subarray(0, 512)
  const printable = (byte = 0): boolean => (byte >= 32 && byte < 127) || [9, 10, 13].includes(byte)
  let little = 0
  let big = 0
  for (let i = 0; i < sample.length; i += 2) {
    if (sample[i] === 0 && sample[i + 1] === 0) return undefined
    if (printable(sample[i]) && sample[i + 1] === 0) little++
    if (sample[i] === 0 && printable(sample[i + 1])) big++
  }
  const mostUnits = (sample.length / 2) * 0.7
  if (little > mostUnits) return 'utf-16le'
  return big > mostUnits ? 'utf-16be' : undefined
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  const isUtf32 = bytes[2] === 0 && bytes[3] === 0
  if (bytes.length % 2 === 0 && !isUtf32) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  }
  if (bytes.includes(0)) return unmarkedUtf16(bytes) ?? 'binary'
  return isUtf8(bytes) ? 'utf-8' : 'legacy'
}

/**
 * The one decoder for files that people type: UTF-8 or UTF-16, with or without a byte-order mark.
 * Line endings become `\n`. A code page cannot be told from the bytes, so it is refused.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes)
  if (encoding !== 'legacy' && encoding !== 'binary') {
    return new TextDecoder(encoding)
      .decode(bytes)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n')
  }
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/\r\n?|\n/)
  const line =
    lines.findIndex((raw) => raw.includes('\0') || !isUtf8(Buffer.from(raw, 'latin1'))) + 1
  throw new ToolError(`${file} is not UTF-8 or UTF-16 text (see line ${line}).`, {
    code: 'BAD_ENCODING',
    file,
    hint: 'Save the file as UTF-8.',
  })
}

/** A file's bytes, or `undefined` when it does not exist. An empty file is not a missing one. */
export function readBytes(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    const code = codeOf(error)
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    if (code !== 'EISDIR') throw error
    throw new ToolError(`${file} is a folder, where a file is expected.`, {
      code,
      file,
      hint: 'Move the folder or choose another path.',
    })
  }
}

/** A file's decoded text, or `undefined` when it does not exist. */
export function readText(file: string): string | undefined {
  const bytes = readBytes(file)
  return bytes && decodeText(bytes, file)
}
