import { hostOf } from '@tool/shared-utils'
import type { Files } from '../files/view.ts'
import { plainLayer } from '../ledger/timeline.ts'
import type { Layer } from '../ledger/types.ts'
import type { ChangeRequest } from './types.ts'

/**
 * The layer that puts the new plugins above all that is there, if they must not slip in below.
 * That is so above the user's edits, and above a hosted package: its hooks write code that cannot
 * be run again, and it was written to come after the hosted packages before it.
 */
export function openStage({ ledger, targets = [] }: ChangeRequest, edits: Files): Layer[] {
  if (edits.size > 0) return [plainLayer('edits', edits)]
  const added = targets.filter(({ id }) => !ledger.plugins[id])
  const addsGuest = added.some(({ id }) => hostOf(id))
  const isInTheWay = ({ kind, plugin = '' }: Layer): boolean =>
    hostOf(plugin) !== undefined && (addsGuest || kind === 'hook')
  return added.length > 0 && ledger.layers.some(isInTheWay) ? [plainLayer('stage', new Map())] : []
}
