import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path, { basename } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf, ToolError } from '@tool/shared-utils'
import { contentHash } from '../files/content-hash.ts'
import { LOCAL_DIR } from '../ledger/ledger-schema.ts'
import {
  listFolder,
  localPath,
  makeLocalFolder,
  missingFolders,
  tidyLocalFolder,
} from './local-folder.ts'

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
const claimName = (pid: number): string => `${pid}-${startTime(pid)}-${host()}-${randomUUID()}`

/** Whether the process behind a claim's file may still be running. */
function isLive(claim: string): boolean {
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

export interface Lock {
  /** Keeps the project locked while a child process lives, even if this process is killed. */
  share: (pid: number) => void
  release: () => void
}

interface LockOptions {
  signal?: AbortSignal
  /** Called once, with the id of the process that holds the lock. */
  onWait?: (pid: number) => void
  patienceMs?: number
}

/**
 * Takes the project for one command. Each contender leaves a claim and then looks for others, so
 * a dead process's claim can be dropped without a race. Makes `root` if it does not exist.
 */
export async function lockProject(root: string, options: LockOptions = {}): Promise<Lock> {
  const made = missingFolders(root)
  const dir = localPath(root, 'locks')
  const claims: string[] = []
  const share = (pid: number): void => {
    const claim = path.join(dir, claimName(pid))
    fs.writeFileSync(claim, '')
    claims.push(claim)
  }
  const withdraw = (): void => claims.splice(0).forEach((file) => fs.rmSync(file, { force: true }))
  const release = (): void => {
    withdraw()
    tidyLocalFolder(root, made)
  }

  function findOtherHolder(): number | undefined {
    makeLocalFolder(root)
    share(process.pid)
    makeLocalFolder(root)
    const others = listFolder(dir).filter((name) => !claims.includes(path.join(dir, name)))
    const live = others.filter((name) => isLive(path.join(dir, name)))
    for (const name of others) {
      if (!live.includes(name)) fs.rmSync(path.join(dir, name), { recursive: true, force: true })
    }
    return live[0] === undefined ? undefined : parseInt(live[0])
  }

  const deadline = Date.now() + (options.patienceMs ?? 60_000)
  for (let attempt = 0, hasWaited = false; ; attempt++) {
    let otherPid: number | undefined
    try {
      otherPid = findOtherHolder()
      if (otherPid === undefined) return { share, release }
    } catch (error) {
      release()
      // The holder removes the empty folders as it leaves.
      if (codeOf(error) === 'ENOENT' && Date.now() < deadline) continue
      // On Windows, a folder that is being removed refuses access for a moment.
      if (process.platform !== 'win32' || codeOf(error) !== 'EPERM' || attempt > 20) throw error
      await setTimeout(50)
      continue
    }
    withdraw()
    if (Date.now() >= deadline) {
      throw new ToolError(`Another command (process ${otherPid}) is changing this project.`, {
        code: 'PROJECT_LOCKED',
        hint: `Wait for it to end, then run this one again. If that process is not tool, delete ${LOCAL_DIR}/locks.`,
      })
    }
    if (attempt > 1 && !hasWaited) options.onWait?.(otherPid)
    hasWaited = attempt > 1
    await setTimeout(50 + Math.random() * 150)
    options.signal?.throwIfAborted()
  }
}
