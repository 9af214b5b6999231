import fs from 'node:fs'
import { codeOf, ToolError } from '../errors/tool-error.ts'
import { decodeText, detectEncoding } from '../text/decode-text.ts'
import { parseJsonObject, type JsonOptions } from '../text/parse-json.ts'

/** Limits on reading a file. */
export interface ReadOptions {
  /** A larger file is refused unread, with the code `OVER_LIMIT`. For text, 64 MiB by default. */
  maxBytes?: number
}

const KIB = 1024
const MIB = 1024 * KIB

function tooLarge(file: string, maxBytes: number): ToolError {
  const limit = maxBytes >= MIB ? `${maxBytes / MIB} MiB` : `${maxBytes / KIB} KiB`
  return new ToolError(`${file} is larger than ${limit}, the limit for such a file.`, {
    code: 'OVER_LIMIT',
    file,
    hint: 'Check that it is the right file, and take out what it does not need.',
  })
}

// A pipe has no size to check beforehand, and may never end.
function readStream(file: string, maxBytes: number): Buffer {
  const descriptor = fs.openSync(file, 'r')
  try {
    const chunk = Buffer.alloc(64 * KIB)
    const chunks: Buffer[] = []
    for (let total = 0; total <= maxBytes;) {
      const length = fs.readSync(descriptor, chunk)
      if (length === 0) return Buffer.concat(chunks)
      chunks.push(Buffer.from(chunk.subarray(0, length)))
      total += length
    }
    throw tooLarge(file, maxBytes)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** A file's bytes, or `undefined` when it does not exist. An empty file is not a missing one. */
export function readBytes(file: string, options: ReadOptions = {}): Buffer | undefined {
  // Node reads no file of 2 GiB.
  const { maxBytes = 2047 * MIB } = options
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats) return undefined
    if (stats.isDirectory()) {
      throw new ToolError(`${file} is a folder, where a file is expected.`, {
        code: 'EISDIR',
        file,
        hint: 'Move the folder or choose another path.',
      })
    }
    if (stats.size > maxBytes) throw tooLarge(file, maxBytes)
    return stats.isFile() ? fs.readFileSync(file) : readStream(file, maxBytes)
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined
    throw error
  }
}

/** A file's text, as `decodeText` gives it, or `undefined` when it does not exist. */
export function readText(file: string, options: ReadOptions = {}): string | undefined {
  const bytes = readBytes(file, { maxBytes: options.maxBytes ?? 64 * MIB })
  return bytes && decodeText(bytes, file)
}

/** The object in a JSON file, or `undefined` when the file does not exist. */
export function readJsonObject(
  file: string,
  options: ReadOptions & JsonOptions = {},
): Record<string, unknown> | undefined {
  const text = readText(file, options)
  return text === undefined ? undefined : parseJsonObject(text, file, options)
}

/** Guards a file that another program reads as UTF-8, and would misread. A missing one passes. */
export function assertUtf8(file: string): void {
  const bytes = readBytes(file)
  if (!bytes || detectEncoding(bytes) === 'utf-8') return
  // The decoder names the cause and the line for everything but UTF-16.
  decodeText(bytes, file)
  throw new ToolError(
    `${file} is not UTF-8: it is UTF-16, and is read by a tool that needs UTF-8.`,
    {
      code: 'BAD_ENCODING',
      file,
      hint: 'Save the file as UTF-8.',
    },
  )
}
