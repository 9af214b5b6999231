import { isUtf8 } from 'node:buffer'
import type { Content, FileChange, View } from '@tool/generator-api/internal'
import { decodeText, parseJsonObject, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { assertFormat } from '../system/settings/settings.ts'

/** Committed with the ledger, so that any clone can return. */
export const EJECT_RECORD = '.tool/eject.json'
const FORMAT = 1

const content = v.nullable(v.union([v.string(), v.object({ base64: v.string() })]))
const schema = v.object({
  format: v.literal(FORMAT),
  files: v.array(v.object({ path: v.string(), before: content, after: content })),
})

function store(bytes: Content): v.InferOutput<typeof content> {
  return bytes && (isUtf8(bytes) ? bytes.toString() : { base64: bytes.toString('base64') })
}

function load(stored: v.InferOutput<typeof content>): Content {
  if (stored === null) return null
  return typeof stored === 'string' ? Buffer.from(stored) : Buffer.from(stored.base64, 'base64')
}

/** The change that records `changes`. */
export function recordEjection(changes: readonly FileChange[]): FileChange {
  const files = changes.map(({ path, before, after }) => ({
    path,
    before: store(before),
    after: store(after),
  }))
  const after = Buffer.from(`${JSON.stringify({ format: FORMAT, files }, null, 2)}\n`)
  return { path: EJECT_RECORD, before: null, after }
}

/** What the ejection changed, or `undefined` when the project is not ejected. */
export function readEjection(disk: View): FileChange[] | undefined {
  const bytes = disk.read(EJECT_RECORD)
  if (!bytes) return undefined
  const data = parseJsonObject(decodeText(bytes, EJECT_RECORD), EJECT_RECORD)
  const parsed = v.safeParse(schema, data)
  if (parsed.success) {
    return parsed.output.files.map(({ path, before, after }) => ({
      path,
      before: load(before),
      after: load(after),
    }))
  }
  assertFormat(data.format, EJECT_RECORD, 'Update tool and run the command again.', FORMAT)
  throw new ToolError(`${EJECT_RECORD} is damaged.`, {
    code: 'BAD_LEDGER',
    hint: 'Restore it from version control.',
  })
}

export function assertNotEjected(disk: View): void {
  if (!disk.read(EJECT_RECORD)) return
  throw new ToolError('This project is ejected, so it has no plugins.', {
    code: 'EJECTED',
    hint: 'Run "tool eject --undo" to return.',
  })
}
