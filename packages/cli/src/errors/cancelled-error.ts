import { ToolError } from '@tool/shared-utils'

/** The error for Ctrl-C, a termination signal or an aborted `context.signal`. */
export function cancelledError(): ToolError {
  return new ToolError('Cancelled.', { code: 'CANCELLED' })
}
