import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** A process group that must not outlive the server. */
export interface Ward {
  pid: number
  /** Sent as soon as the server has gone. */
  signal?: NodeJS.Signals
  /** How long it then has to end by itself. */
  graceMs: number
  /** A temporary folder that goes with it. */
  dir?: string
}

const wards = new Set<Ward>()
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
  if (!reaper?.connected && wards.size > 0) reaper = startReaper()
  if (reaper?.connected) reaper.send([...wards], () => {})
}

/**
 * A server that is killed can stop nothing, so a process of its own stands by to do it. Returns a
 * function to call once the ward has ended, as its pid may then be given to another.
 */
export function stopWithServer(pid: number | undefined, how: Omit<Ward, 'pid'>): () => void {
  if (!pid) return () => {}
  const ward = { pid, ...how }
  wards.add(ward)
  tellReaper()
  return () => void (wards.delete(ward) && tellReaper())
}
