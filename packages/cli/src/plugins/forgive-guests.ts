import fs from 'node:fs'
import path from 'node:path'
import type { FileChange, Message, Plan } from '@tool/generator-api/internal'
import { hostOf } from '@tool/shared-utils'
import { forgivePeers } from '../package-managers/forgive-peers.ts'
import { keepLegacyPeers } from '../package-managers/keep-legacy-peers.ts'
import type { Packages } from '../package-managers/packages.ts'

/**
 * Packages for another tool count on an install that overlooks peer conflicts. If npm meets one,
 * the plan gains a hook that makes this a setting, which so goes when the package does.
 */
export function forgiveGuests(
  root: string,
  packages: Packages,
  plan: Plan,
  ids: readonly string[],
): Packages {
  const guests = ids.filter((id) => hostOf(id) && plan.ledger.plugins[id])
  const [plugin] = guests
  if (!plugin) return packages
  const messages: Message[] = []
  function apply(changes: readonly FileChange[]): void {
    for (const change of changes) fs.writeFileSync(path.join(root, change.path), change.after ?? '')
  }
  const run = (): number => messages.push(...keepLegacyPeers(root, { apply }).messages)
  return forgivePeers(packages, () => {
    const secrets = new Map<string, string>()
    plan.hooks.unshift({ plugin, name: 'afterAnyInvoke', run, triggers: guests, messages, secrets })
  })
}
