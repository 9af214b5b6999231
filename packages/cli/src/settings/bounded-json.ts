import { parseJson, readText, ToolError } from '@tool/shared-utils'

const MAX_BYTES = 1024 * 1024
const MAX_DEPTH = 32

const overLimit = (message: string): ToolError =>
  new ToolError(message, {
    code: 'OVER_LIMIT',
    hint: `Presets and settings may hold 1 MiB of JSON, nested ${MAX_DEPTH} levels deep.`,
  })

function assertSize(bytes: number, source: string): void {
  if (bytes > MAX_BYTES) throw overLimit(`${source} is larger than 1 MiB.`)
}

export function assertDepth(value: unknown, source: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > MAX_DEPTH) throw overLimit(`${source} is nested more than ${MAX_DEPTH} levels deep.`)
  for (const child of Object.values(value)) assertDepth(child, source, depth + 1)
}

export const readBounded = (file: string): string | undefined =>
  readText(file, { maxBytes: MAX_BYTES })

/** Parses a preset or the settings. Of a key that is there twice, one value would be lost. */
export function parseBounded(text: string, source: string): unknown {
  assertSize(Buffer.byteLength(text), source)
  return parseJson(text, source, { maxDepth: MAX_DEPTH, uniqueKeys: true })
}
