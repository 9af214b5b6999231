import { toShortId } from '@tool/shared-utils'
import type { Message } from '../api/step.ts'
import type { Ledger } from '../ledger/types.ts'
import { MANIFEST } from '../package/key-order.ts'
import type { FileChange } from './types.ts'

/** Says which dependencies and files of the removed plugins stay, and for whom. */
export function stillNeeded(
  before: Ledger,
  after: Ledger,
  changes: readonly FileChange[],
): Message[] {
  const claims = ({ plugins, layers }: Ledger, id: string): string[] => [
    ...(plugins[id]?.dependencies ?? []),
    ...layers
      .filter(({ plugin }) => plugin === id)
      .flatMap(({ files, replaced }) => [...replaced].filter((path) => files.get(path))),
  ]
  const removed = Object.keys(before.plugins).filter((id) => !after.plugins[id])
  const released = new Set(removed.flatMap((id) => claims(before, id)))
  released.delete(MANIFEST)
  // A file that goes back to another plugin's version is not kept.
  for (const { path } of changes) released.delete(path)
  return [...released].flatMap((name): Message[] => {
    const user = Object.keys(after.plugins).find((id) => claims(after, id).includes(name))
    return user ? [{ level: 'info', text: `Kept ${name}, which ${toShortId(user)} needs.` }] : []
  })
}
