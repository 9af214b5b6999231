import { inspect } from 'node:util'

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
