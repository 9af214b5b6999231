import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { blamePlugin, isToolError, messageOf, ToolError } from '@tool/shared-utils'
import { builtFile } from '../own-files.ts'
import type { Owner } from '../plugin-api/registry.ts'

// jiti writes a Windows path with forward slashes.
const FRAME =
  /^\s*(?:at (?:async )?(?:[^/\\]*? \()?)?((?:file:|\/|\\\\|[A-Za-z]:[\\/]).*?):(\d+)(?::(\d+))?\)?$/gm

interface Frame {
  file: string
  line: number
  column?: number
}

/** The places that a stack trace or a parser's message names, innermost first. */
export function stackFrames(text: string): Frame[] {
  return [...text.matchAll(FRAME)].map(([, name = '', line, column]) => ({
    file: name.startsWith('file:') ? fileURLToPath(name) : path.normalize(name),
    line: Number(line),
    column: column === undefined ? undefined : Number(column),
  }))
}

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

/** Starts the id of each plugin that ships with the service. */
export const BUILT_IN = 'built-in:'

export const isBuiltIn = (owner: Owner): boolean =>
  'plugin' in owner && owner.plugin.startsWith(BUILT_IN)

/** Names the plugin or config file that an error came out of. */
export function blame(owner: Owner, error: unknown): unknown {
  if ('configFile' in owner) return userFileError(owner.configFile, error)
  const isBlamed = isToolError(error) && error.code === 'CONFIG_FAILED'
  return isBlamed || isBuiltIn(owner) ? error : blamePlugin(owner.plugin, error)
}

/** Awaits `call`, and blames its owner for a failure. */
export async function callAs<T>(owner: Owner, call: () => T | Promise<T>): Promise<T> {
  try {
    return await call()
  } catch (error) {
    throw blame(owner, error)
  }
}
