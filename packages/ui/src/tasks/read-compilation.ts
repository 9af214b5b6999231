import * as v from 'valibot'
import type { Compilation } from '../protocol/state.ts'

const MESSAGE = v.object({
  type: v.literal('tool:compile'),
  status: v.optional(v.picklist(['compiling', 'compiled', 'failed'])),
  // It becomes a link.
  url: v.optional(v.pipe(v.string(), v.regex(/^https?:\/\//))),
  milliseconds: v.optional(v.number()),
  errors: v.optional(v.array(v.string())),
  warnings: v.optional(v.array(v.string())),
  assets: v.optional(v.array(v.object({ name: v.string(), size: v.number() }))),
})

/** The compilation status in a task's message, if the message is from the service. */
export function readCompilation(data: unknown): Compilation | undefined {
  const parsed = v.safeParse(MESSAGE, data)
  return parsed.success ? parsed.output : undefined
}
