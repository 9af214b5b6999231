import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf, ToolError } from '@tool/shared-utils'
import { contentHash } from '../files/content-hash.ts'
import { listFolder, localPath, makeLocalFolder, missingFolders } from './local-folder.ts'
import { tidyLocalFolder } from './local-folder.ts'

export interface Lock {
  /** Keeps the project locked while a child process lives, even if this process is killed. */
  share: (pid: number) => void
  release: () => void
}

export interface LockOptions {
  signal?: AbortSignal
  /** Called once, with the id of the process that holds the lock. */
  onWait?: (pid: number) => void
  patienceMs?: number
}

// A process on another machine or in another container cannot be asked whether it lives.
const FOREIGN_CLAIM_MS = 10 * 60_000
const host = (): string => contentHash(os.hostname()).slice(0, 8)

/** When a process started, which tells it from a later one with the same id. Only Linux says. */
function startTime(pid: number): string {
  try {
    const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ')
    return fields?.[0] === 'Z' ? 'ended' : (fields?.[19] ?? '0')
  } catch {
    return '0'
  }
}

function isLive(claim: string): boolean {
  const [, pid, started, machine] = /^(\d+)-(\w+)-(\w+)-/.exec(path.basename(claim)) ?? []
  if (!pid) return false
  if (machine !== host()) {
    const made = fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0
    return Date.now() - made < FOREIGN_CLAIM_MS
  }
  try {
    process.kill(Number(pid), 0)
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return false
  }
  return started !== 'ended' && startTime(Number(pid)) === started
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
    const claim = path.join(dir, `${pid}-${startTime(pid)}-${host()}-${randomUUID()}`)
    fs.writeFileSync(claim, '')
    claims.push(claim)
  }
  const withdraw = (): void => claims.splice(0).forEach((file) => fs.rmSync(file, { force: true }))
  const release = (): void => {
    withdraw()
    tidyLocalFolder(root, made)
  }

  function findRival(): number | undefined {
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
    let rival: number | undefined
    try {
      rival = findRival()
      if (rival === undefined) return { share, release }
    } catch (error) {
      release()
      // The holder removes the empty folders as it leaves.
      if (codeOf(error) === 'ENOENT' && Date.now() < deadline) continue
      throw error
    }
    withdraw()
    if (Date.now() >= deadline) {
      throw new ToolError(`Another command (process ${rival}) is changing this project.`, {
        code: 'PROJECT_LOCKED',
        hint: 'Wait for it to end, then run this one again.',
      })
    }
    if (attempt > 1 && !hasWaited) options.onWait?.(rival)
    hasWaited = attempt > 1
    await setTimeout(50 + Math.random() * 150)
    options.signal?.throwIfAborted()
  }
}
