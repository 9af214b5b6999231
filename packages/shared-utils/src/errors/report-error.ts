import { inspect } from 'node:util'
import colors from 'picocolors'
import type { Logger } from '../terminal/logger.ts'
import { toToolError } from './tool-error.ts'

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
