import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf, ToolError } from '@tool/shared-utils'
import { LOCAL_DIR } from '../ledger/ledger-schema.ts'
import { claimName, isLive } from './claims.ts'
import { listFolder, localPath, makeLocalFolder, missingFolders } from './local-folder.ts'
import { tidyLocalFolder } from './local-folder.ts'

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
