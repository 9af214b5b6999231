import fs from 'node:fs'
import { decodeText, readText, ToolError } from '@tool/shared-utils'

const MAX_BYTES = 1024 * 1024
const MAX_DEPTH = 32

const overLimit = (message: string): ToolError =>
  new ToolError(message, {
    code: 'OVER_LIMIT',
    hint: `Presets and settings may hold 1 MiB of JSON, nested ${MAX_DEPTH} levels deep.`,
  })

export function assertSize(bytes: number, source: string): void {
  if (bytes > MAX_BYTES) throw overLimit(`${source} is larger than 1 MiB.`)
}

export function assertDepth(value: unknown, source: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > MAX_DEPTH) throw overLimit(`${source} is nested more than ${MAX_DEPTH} levels deep.`)
  for (const child of Object.values(value)) assertDepth(child, source, depth + 1)
}

/** Like `readText`, but stops at the size limit, even on a pipe that never ends. */
export function readBounded(file: string): string | undefined {
  if (!fs.existsSync(file) || fs.statSync(file).isDirectory()) return readText(file)
  const bytes = Buffer.alloc(MAX_BYTES + 1)
  const descriptor = fs.openSync(file, 'r')
  try {
    for (let size = 0; ;) {
      const read = fs.readSync(descriptor, bytes, size, bytes.length - size, null)
      if (read === 0) return decodeText(bytes.subarray(0, size), file)
      size += read
      assertSize(size, file)
    }
  } finally {
    fs.closeSync(descriptor)
  }
}
