import { isToolError, messageOf, ToolError, toToolError } from '@tool/shared-utils'
import { findPlace } from '../config/user-file-error.ts'

const PACKAGE = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/** An error that was thrown in a callback or a promise, where no caller could catch it. */
export function explainStrayError(error: unknown): ToolError {
  if (isToolError(error)) return error
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const from = PACKAGE.exec(/^\s+at .*[\\/].*:\d+.*$/m.exec(stack)?.[0] ?? '')?.[1]
  return new ToolError(`Uncaught error${from ? ` in ${from}` : ''}: ${messageOf(error)}`, {
    code: 'UNCAUGHT',
    file: findPlace(stack),
    hint: `Check the plugins and loaders that were added to the config. ${toToolError(error).hint}`,
    cause: error,
  })
}

/** The command is still waiting, and Node has nothing left to run. */
export const stalledError = (): ToolError =>
  new ToolError('The command cannot finish: a plugin or loader never called back.', {
    code: 'STALLED',
    hint: 'Check that each tapAsync and async loader calls its callback, and each promise settles.',
  })
