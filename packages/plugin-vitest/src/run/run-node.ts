import { spawn } from 'node:child_process'
import { once } from 'node:events'
import os from 'node:os'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs a script in this terminal, and gives its exit code. */
export async function runNode(args: string[], cwd: string): Promise<number> {
  const child = spawn(process.execPath, args, { cwd, stdio: 'inherit' })
  // On Windows the console has told the child already, and a signal would end it on the spot.
  const forward = (name: NodeJS.Signals): boolean =>
    process.platform !== 'win32' && child.kill(name)
  for (const name of SIGNALS) process.on(name, forward)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? 128 + os.constants.signals[signal]
  } finally {
    for (const name of SIGNALS) process.off(name, forward)
  }
}
