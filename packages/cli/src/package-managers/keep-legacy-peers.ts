import { changesTo, diskView, toText } from '@tool/generator-api/internal'
import type { Aftermath, FurtherSteps } from '../change/run-transaction.ts'
import { findWorkspace } from './find-workspace.ts'

const SETTING = 'legacy-peer-deps=true'
const CAUSE = 'Some packages ask for peers that contradict each other, which npm refuses'

/** Lets a plain `npm install` do what the command's own install had to. */
export function keepLegacyPeers(root: string, steps: Pick<FurtherSteps, 'apply'>): Aftermath {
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
