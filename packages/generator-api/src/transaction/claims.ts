import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import { basename } from 'node:path'
import { codeOf } from '@tool/shared-utils'
import { contentHash } from '../files/content-hash.ts'

// A process on another machine or in another container cannot be asked whether it lives.
const FOREIGN_CLAIM_MS = 10 * 60_000
const UNKNOWN = '0'

const host = (): string => contentHash(os.hostname()).slice(0, 8)

/**
 * When a process started, which tells it from a later one with the same id. Only Linux reports it.
 */
function startTime(pid: number): string {
  try {
    const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ')
    return fields?.[0] === 'Z' ? 'ended' : (fields?.[19] ?? UNKNOWN)
  } catch {
    return UNKNOWN
  }
}

/** The name of the file by which a process claims a project. It starts with the process's id. */
export const claimName = (pid: number): string =>
  `${pid}-${startTime(pid)}-${host()}-${randomUUID()}`

/** Whether the process behind a claim's file may still be running. */
export function isLive(claim: string): boolean {
  const [, pid, started, machine] = /^(\d+)-(\w+)-(\w+)-/.exec(basename(claim)) ?? []
  if (!pid) return false
  const age = Date.now() - (fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  if (machine !== host()) return age < FOREIGN_CLAIM_MS
  // After a restart, the id belongs to some other process.
  if (started === UNKNOWN && age > os.uptime() * 1000 + 60_000) return false
  try {
    // Signal 0 only asks, and Node answers it on Windows too.
    process.kill(Number(pid), 0)
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return false
  }
  return started !== 'ended' && startTime(Number(pid)) === started
}
