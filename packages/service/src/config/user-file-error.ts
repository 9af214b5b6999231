import path from 'node:path'
import { isToolError, messageOf, ToolError } from '@tool/shared-utils'
import { builtFile } from '../project/own-files.ts'
import { stackFrames } from './stack-frames.ts'

/** The innermost place in the user's own code that an error's text mentions. */
export function findPlace(text: string): string | undefined {
  const frame = stackFrames(text).find(
    ({ file }) => !/[\\/]node_modules[\\/]/.test(file) && !file.startsWith(builtFile('')),
  )
  return frame && [frame.file, frame.line, frame.column ?? []].flat().join(':')
}

/** An error out of a config file or a local plugin, pointing at the file and line. */
export function userFileError(file: string, error: unknown): ToolError {
  if (isToolError(error)) {
    if (error.file ?? error.plugin) return error
    return new ToolError(error.message, { ...error, file, cause: error })
  }
  const [reason = ''] = messageOf(error).split(/\s*\n\s*(?:Require stack|\/|[A-Za-z]:[\\/])/)
  return new ToolError(`${path.basename(file)} failed: ${reason.replace(/^ParseError: /, '')}`, {
    code: 'CONFIG_FAILED',
    file: findPlace(error instanceof Error ? `${error.message}\n${error.stack}` : '') ?? file,
    hint: 'Correct the file and run the command again.',
    cause: error,
  })
}
