import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { signalGroup } from './signal-group.ts'
import type { ProcessGroup } from './start-child.ts'

const POLL_MS = 100

async function reap({ pid, signal, graceMs, dir }: ProcessGroup): Promise<void> {
  if (signal) signalGroup(pid, signal)
  for (let waited = 0; waited < graceMs && signalGroup(pid, 0); waited += POLL_MS) {
    await sleep(POLL_MS)
  }
  signalGroup(pid, 'SIGKILL')
  if (dir) fs.rmSync(dir, { recursive: true, force: true })
}

let groups: ProcessGroup[] = []
process.on('message', (latest: ProcessGroup[]) => (groups = latest))
process.on('disconnect', () => void Promise.allSettled(groups.map(reap)))
