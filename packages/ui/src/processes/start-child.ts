import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Surroundings } from '../app/surroundings.ts'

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

// Without the server, a command still has to take its changes back, which may need an install.
const GRACE_MS = { job: 600_000, host: 0 }

/**
 * Plugins run in processes of their own. Each then sees the code that is on disk now, and none can
 * take the server down. Ctrl-C in the terminal does not reach them: the server stops them in order.
 */
export function startChild(
  entry: 'job' | 'host',
  cwd: string,
  { env }: Surroundings,
): ChildProcess {
  const child = fork(fileURLToPath(new URL(`${entry}.js`, import.meta.url)), [], {
    cwd,
    env: { ...env, NO_COLOR: '1', FORCE_COLOR: undefined },
    execArgv: [],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    detached: process.platform !== 'win32',
  })
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8')
  child.on('exit', stopWithServer(child.pid, { graceMs: GRACE_MS[entry] }))
  return child.on('error', () => child.emit('disconnect'))
}
