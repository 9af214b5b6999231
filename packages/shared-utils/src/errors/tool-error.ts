import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import colors from 'picocolors'
import type { Logger } from '../terminal/logger.ts'

/** What a `ToolError` says besides its message. */
export interface ToolErrorDetails {
  /** Stable name of the fault, such as `PLUGIN_NOT_FOUND`. */
  code: string
  /** What the user can do about it. */
  hint?: string
  /** The error that led to this one. */
  cause?: unknown
  /** The plugin at fault. */
  plugin?: string
  /** The file at fault, with `:line:column` where known. */
  file?: string
  /** True when the command line was wrong. A bin then exits with 2 instead of 1. */
  usage?: boolean
}

// Several copies of this package can meet in one process, so `instanceof` is not enough.
const BRAND = Symbol.for('tool.error')

/** An expected failure. Bins print it without a stack trace. */
export class ToolError extends Error {
  override readonly name: string = 'ToolError'
  /** Stable name of the fault. */
  readonly code: string
  /** What the user can do about it. */
  readonly hint?: string
  /** The plugin at fault. */
  readonly plugin?: string
  /** The file at fault. */
  readonly file?: string
  /** True when the command line was wrong. */
  readonly usage: boolean

  constructor(message: string, details: ToolErrorDetails) {
    super(message, { cause: details.cause })
    this.code = details.code
    this.hint = details.hint
    this.plugin = details.plugin
    this.file = details.file
    this.usage = details.usage ?? false
    Object.defineProperty(this, BRAND, { value: true })
  }
}

/** Recognises a `ToolError`, even one from another copy of this package. */
export function isToolError(value: unknown): value is ToolError {
  return typeof value === 'object' && value !== null && BRAND in value
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error)
  return 'message' in error && typeof error.message === 'string' ? error.message : inspect(error)
}

/** The `code` of anything that was thrown, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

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

/** Prints a failure the way both bins do, and returns the exit code for it. */
export function reportError(thrown: unknown, logger: Logger): 1 | 2 {
  const error = toToolError(thrown)
  const lines = [error.message]
  if (error.plugin) lines.push(`  ${colors.dim('plugin')} ${error.plugin}`)
  if (error.file && !error.message.includes(error.file)) {
    lines.push(`  ${colors.dim('file')}   ${error.file}`)
  }
  if (error.hint) lines.push('', error.hint)
  if (process.env.DEBUG?.split(',').includes('tool')) lines.push('', inspect(thrown))
  logger.error(lines.join('\n'))
  return error.usage ? 2 : 1
}
