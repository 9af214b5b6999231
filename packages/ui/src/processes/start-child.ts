import { fork, type ChildProcess } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Surroundings } from '../app/surroundings.ts'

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
  return child.on('error', () => child.emit('disconnect'))
}
