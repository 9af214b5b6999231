import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** A process group that must not outlive the server. */
export interface ProcessGroup {
  pid: number
  /** Sent as soon as the server has gone. */
  signal?: NodeJS.Signals
  /** How long it then has to end by itself. */
  graceMs: number
  /** A temporary folder that goes with it. */
  dir?: string
}

const groups = new Set<ProcessGroup>()
let reaper: ChildProcess | undefined

function startReaper(): ChildProcess {
  const child = fork(fileURLToPath(new URL('reaper.js', import.meta.url)), [], {
    cwd: import.meta.dirname,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    detached: true,
  })
  child.on('error', () => {}).unref()
  child.channel?.unref()
  return child
}

function tellReaper(): void {
  if (!reaper?.connected && groups.size > 0) reaper = startReaper()
  if (reaper?.connected) reaper.send([...groups], () => {})
}

/**
 * A server that is killed can stop nothing, so a separate process waits to do it. Returns a
 * function to call once the group has ended, as its pid may then be given to another.
 */
export function stopWithServer(
  pid: number | undefined,
  how: Omit<ProcessGroup, 'pid'>,
): () => void {
  if (!pid) return () => {}
  const group = { pid, ...how }
  groups.add(group)
  tellReaper()
  return () => void (groups.delete(group) && tellReaper())
}
