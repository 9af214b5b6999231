import path from 'node:path'
import { readText } from '@tool/shared-utils'
import { parseUntypedList, UNTYPED_LIST } from '../untyped-list.ts'

export const readUntyped = (root: string): Set<string> =>
  new Set(parseUntypedList(readText(path.join(root, UNTYPED_LIST))))

/**
 * Splits errors into those that fail a build, and a summary of those in files listed as untyped.
 */
export function splitUntypedErrors(
  untyped: ReadonlySet<string>,
  errors: readonly string[],
): { strict: string[]; notice?: string } {
  const strict = errors.filter((error) => !untyped.has(/^(.+):\d+:\d+\n/.exec(error)?.[1] ?? ''))
  const count = errors.length - strict.length
  if (count === 0) return { strict }
  const amount = count === 1 ? '1 type error remains' : `${count} type errors remain`
  return { strict, notice: `${amount} in the files of ${UNTYPED_LIST}. See the typecheck script.` }
}
