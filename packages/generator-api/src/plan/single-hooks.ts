import { isDeepStrictEqual } from 'node:util'
import type { Cast } from './cast.ts'
import type { ChangeRequest } from './types.ts'

/**
 * What becomes of hooks that must not run on top of their own work, when their plugin runs again.
 * With the same version and answers their work stands. Otherwise it is taken out and done anew.
 */
export function singleHooks(
  { targets, ledger }: ChangeRequest,
  cast: Cast,
  id = '',
): 'stand' | 'redo' | undefined {
  const [before, after] = [ledger.plugins[id], cast.records[id]]
  const target = targets?.find((candidate) => candidate.id === id)
  if (!before || !after || !target?.hooksOnce) return undefined
  const hasPassword = target.secrets?.some((name) => target.answers[name])
  const isSame =
    before.version === after.version && isDeepStrictEqual(before.answers, after.answers)
  return isSame && !hasPassword ? 'stand' : 'redo'
}
