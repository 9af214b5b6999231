import { ToolError } from '@tool/shared-utils'

/** A fault in the command line, or in what it names. The bin exits with 2. */
export function usageError(message: string, hint: string, code = 'USAGE'): ToolError {
  return new ToolError(message, { code, hint, usage: true })
}
