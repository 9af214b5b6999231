import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Surroundings } from '../app/surroundings.ts'
import { stopWithServer } from './stop-with-server.ts'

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
