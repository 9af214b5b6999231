import { ToolError } from '@tool/shared-utils'

/** The error for Ctrl-C, a termination signal or an aborted `context.signal`. */
export function cancelledError(): ToolError {
  return new ToolError('Cancelled.', { code: 'CANCELLED' })
}

/** A fault in the command line, or in what it names. The bin exits with 2. */
export function usageError(message: string, hint: string, code = 'USAGE'): ToolError {
  return new ToolError(message, { code, hint, usage: true })
}

const MIB = 1024 * 1024
export const MAX_SOURCE_FILES = 20_000
export const MAX_SOURCE_BYTES: number = 256 * MIB

/** The error for a template, remote preset or plugin tarball that is too big. */
export function overSourceLimit(source: string, what: 'files' | 'bytes'): ToolError {
  const files = `${MAX_SOURCE_FILES.toLocaleString('en')} files`
  const bytes = `${MAX_SOURCE_BYTES / MIB} MiB`
  return new ToolError(`${source} holds more than ${{ files, bytes }[what]}.`, {
    code: 'OVER_LIMIT',
    hint: `A template, a remote preset or a plugin tarball may hold ${files} and ${bytes}.`,
  })
}

export function assertWithinLimits(source: string, files: readonly { size: number }[]): void {
  if (files.length > MAX_SOURCE_FILES) throw overSourceLimit(source, 'files')
  const bytes = files.reduce((sum, { size }) => sum + size, 0)
  if (bytes > MAX_SOURCE_BYTES) throw overSourceLimit(source, 'bytes')
}
