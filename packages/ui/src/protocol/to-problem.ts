import { toToolError } from '@tool/shared-utils'
import type { Problem } from './state.ts'

/** An error as plain data, without its stack. */
export function toProblem(error: unknown): Problem {
  const { code, message, hint, plugin, file } = toToolError(error)
  return { code, message, hint: code === 'UNEXPECTED' ? undefined : hint, plugin, file }
}
