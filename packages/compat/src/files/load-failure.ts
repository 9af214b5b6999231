import path from 'node:path'
import { isToolError, messageOf, ToolError } from '@tool/shared-utils'

/** The error for a config that failed while it was read or run. */
export function loadFailure(file: string, cause: unknown, hint = 'Correct the file.'): ToolError {
  if (isToolError(cause)) return cause
  const [reason = ''] = messageOf(cause).split('\nRequire stack')
  const isMissing = /^Cannot find (module|package) '[^./]/.test(reason)
  const stack = cause instanceof Error ? (cause.stack ?? '') : ''
  const position = /^(:\d+){1,2}/.exec(stack.split(file)[1] ?? '')?.[0] ?? ''
  return new ToolError(`${path.basename(file)} could not be loaded: ${reason}`, {
    code: 'BAD_CONFIG',
    file: file + position,
    hint: isMissing ? 'It may have come with the old toolchain. Add it to devDependencies.' : hint,
    cause,
  })
}
