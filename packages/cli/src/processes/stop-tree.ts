import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'

const GRACE_MS = 2000

/** The parent of each running process, by id. Slim Linux images have no `ps`. */
function listParents(): Map<number, number> {
  const rows =
    process.platform === 'linux'
      ? fs.readdirSync('/proc').flatMap((pid) => {
          try {
            const stat = /^\d/.test(pid) ? fs.readFileSync(`/proc/${pid}/stat`, 'utf8') : ''
            return `${pid} ${stat.slice(stat.lastIndexOf(')') + 2)}`
          } catch {
            return []
          }
        })
      : String(spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'stat=', '-o', 'ppid=']).stdout).split(
          '\n',
        )
  return new Map(
    rows.flatMap((row) => {
      const [, pid, parent] = /^\s*(\d+)\s+[^Z\s]\S*\s+(\d+)/.exec(row) ?? []
      return pid ? [[Number(pid), Number(parent)] as const] : []
    }),
  )
}

/** Those of `pids` that still run, and all that they have started. */
function withDescendants(pids: Iterable<number>): Set<number> {
  const parents = listParents()
  const found = new Set([...pids].filter((pid) => parents.has(pid)))
  for (const ancestor of found) {
    for (const [pid, parent] of parents) if (parent === ancestor) found.add(pid)
  }
  return found
}

function send(pids: Iterable<number>, signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal)
    } catch {
      // It has ended already.
    }
  }
}

/**
 * Ends a child process and all that it has started. A package manager that is signalled alone
 * waits for its install scripts, or leaves them writing to the project.
 */
export async function stopTree(pid: number): Promise<void> {
  if (process.platform === 'win32') {
    // By its name alone, Windows would look for it in the current folder first.
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
    const { status } = spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
    // A policy may forbid taskkill, and the caller waits for this process to end.
    if (status !== 0) send([pid], 'SIGKILL')
    return
  }
  let running = withDescendants([pid]).add(pid)
  send(running, 'SIGTERM')
  for (const deadline = Date.now() + GRACE_MS; running.size > 0 && Date.now() < deadline;) {
    await setTimeout(50)
    running = withDescendants(running)
  }
  send(running, 'SIGKILL')
}
