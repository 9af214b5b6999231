import { fileURLToPath } from 'node:url'
import { codeOf, isToolError, messageOf, ToolError } from './tool-error.ts'

const SYSTEM_HINTS: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space and run the command again.',
  EDQUOT: 'Your disk quota is used up. Free some space and run the command again.',
  EFBIG: 'A file is larger than this system allows. Raise the limit and run the command again.',
  EACCES: 'Check the permissions of that path.',
  EPERM: 'Check the permissions of that path, and close programs that hold it open.',
  EBUSY: 'Close the program that holds that path open.',
  EROFS: 'The file system is read-only. Work in a writable folder.',
  ENOTDIR: 'A file is where a folder should be. Move it or choose another path.',
  EISDIR: 'A folder is where a file should be. Move it or choose another path.',
  ENAMETOOLONG: 'Choose a shorter name.',
  ELOOP: 'Symbolic links on that path form a loop. Remove one of them.',
}

/** Gives anything thrown a code and a hint. Faults of our own get the code `UNEXPECTED`. */
export function toToolError(error: unknown): ToolError {
  if (isToolError(error)) return error
  const code = codeOf(error) ?? ''
  const hint = SYSTEM_HINTS[code]
  return new ToolError(messageOf(error), {
    code: hint ? code : 'UNEXPECTED',
    hint: hint ?? 'Run the command again with DEBUG=tool to see where this came from.',
    cause: error,
  })
}

function thrownAt(error: unknown): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const frame = /^\s+at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:\\).*?)(:\d+:\d+)\)?$/m
  const [, file, position] = frame.exec(stack) ?? []
  return file && (file.startsWith('file:') ? fileURLToPath(file) : file) + position
}

/** Names the plugin, and the place in its code, in an error that came out of it. */
export function blamePlugin(plugin: string, error: unknown): ToolError {
  if (isToolError(error) && error.plugin) return error
  // A generator imports nothing, so it marks an expected failure by giving a plain error a hint.
  const hint = (error as { hint?: unknown } | null | undefined)?.hint
  if (!isToolError(error) && typeof hint === 'string') {
    const code = codeOf(error) ?? 'PLUGIN_FAILED'
    return new ToolError(messageOf(error), { code, hint, plugin, cause: error })
  }
  const known = toToolError(error)
  const details =
    known.code === 'UNEXPECTED'
      ? {
          code: 'PLUGIN_FAILED',
          file: thrownAt(error),
          hint: "Check the plugin's options and version, or report this to its author.",
        }
      : { code: known.code, file: known.file, hint: known.hint, usage: known.usage }
  return new ToolError(known.message, { ...details, plugin, cause: error })
}
