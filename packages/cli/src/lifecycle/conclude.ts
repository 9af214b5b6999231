import type { ChangeResult } from '../change/change-options.ts'
import type { Context } from '../context.ts'

/** Prints a command's last line, unless nothing was carried out. */
export function conclude({ logger }: Context, result: ChangeResult, line: string): ChangeResult {
  if (!result.dryRun && !result.cancelled) logger.success(line)
  return result
}
