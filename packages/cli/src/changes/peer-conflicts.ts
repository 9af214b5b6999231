import fs from 'node:fs'
import path from 'node:path'
import { changesTo, diskView, toText } from '@tool/generator-api/internal'
import type { FileChange, Message, Plan } from '@tool/generator-api/internal'
import { codeOf, hostOf } from '@tool/shared-utils'
import { findWorkspace } from '../system/package-managers/find-workspace.ts'
import type { Packages } from '../system/package-managers/package-manager.ts'
import type { LaterChanges, FurtherSteps } from './run-transaction.ts'

/**
 * Projects from before npm 7 often have peer ranges that contradict each other. This installs them
 * all the same, and calls `onConflict` if a plain `npm install` would still refuse.
 */
export function allowPeerConflicts(packages: Packages, onConflict?: () => void): Packages {
  if (packages.manager !== 'npm') return packages
  const install: Packages['install'] = async (root, options) => {
    const isAccepted = (): Promise<boolean> =>
      packages.install(root, options).then(
        () => true,
        (error: unknown) => {
          if (codeOf(error) === 'PEER_CONFLICT') return false
          throw error
        },
      )
    if (await isAccepted()) return
    await packages.install(root, { ...options, legacyPeers: true })
    // The conflict may have been with packages that have now gone.
    if (onConflict && !(await isAccepted())) onConflict()
  }
  return { ...packages, install }
}

const SETTING = 'legacy-peer-deps=true'
const CAUSE = 'Some packages ask for peers that contradict each other, which npm refuses'

/** Lets a plain `npm install` do what the command's own install had to. */
export function keepLegacyPeers(root: string, steps: Pick<FurtherSteps, 'apply'>): LaterChanges {
  if (findWorkspace(root)) {
    const text = `${CAUSE}. Put ${SETTING} in the workspace's .npmrc.`
    return { changes: [], messages: [{ level: 'warn', text }] }
  }
  const disk = diskView(root)
  const before = disk.read('.npmrc') ?? Buffer.alloc(0)
  const old = toText(before)
  const eol = old.includes('\r\n') ? '\r\n' : '\n'
  const line = Buffer.from(`${old === '' || old.endsWith('\n') ? '' : eol}${SETTING}${eol}`)
  const changes = changesTo(new Map([['.npmrc', Buffer.concat([before, line])]]), disk)
  steps.apply(changes)
  return { changes, messages: [{ level: 'info', text: `${CAUSE}, so .npmrc now has ${SETTING}.` }] }
}

/**
 * Packages for another tool count on an install that overlooks peer conflicts. If npm meets one,
 * a hook writes `legacy-peer-deps` to .npmrc, so that removing the package removes the setting.
 */
export function allowHostedPeerConflicts(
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
  return allowPeerConflicts(packages, () => {
    const secrets = new Map<string, string>()
    plan.hooks.unshift({ plugin, name: 'afterAnyInvoke', run, triggers: guests, messages, secrets })
  })
}
