import { ToolError } from '@tool/shared-utils'
import { LEDGER_FILE, LEDGER_LIMITS } from './ledger-schema.ts'

/** Refuses a stored file whose format is newer than `known`. */
export function assertKnownFormat(file: string, format: unknown, known: number): void {
  if (typeof format !== 'number' || format <= known) return
  throw new ToolError(
    `${file} has format ${format}, and this version of tool reads up to ${known}.`,
    {
      code: 'NEWER_FORMAT',
      file,
      hint: 'Update tool and run the command again.',
    },
  )
}

export function overLimit(limit: keyof typeof LEDGER_LIMITS): ToolError {
  const most = {
    bytes: `${LEDGER_LIMITS.bytes / 1024 / 1024} MiB`,
    depth: `${LEDGER_LIMITS.depth} levels of nesting`,
    layers: `${LEDGER_LIMITS.layers} recorded steps`,
  }[limit]
  return new ToolError(`${LEDGER_FILE} may hold at most ${most}.`, {
    code: 'OVER_LIMIT',
    file: LEDGER_FILE,
    hint: 'If it was changed by hand, restore it from version control. Otherwise give smaller answers, or remove the plugin that records the most.',
  })
}
