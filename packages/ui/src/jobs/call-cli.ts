import type { Surroundings } from '../app/surroundings.ts'
import { openChannel } from '../processes/open-channel.ts'
import { signalGroup } from '../processes/signal-group.ts'
import { startChild } from '../processes/start-child.ts'
import type { CliCall, JobParent, JobProcess } from './job-protocol.ts'

export interface CliRun {
  result: Promise<unknown>
  cancel: () => void
  /** For plugin code that never returns. The next command recovers a change that was under way. */
  kill: () => void
}

export interface Listeners extends JobParent {
  output: (text: string, stream: 'stdout' | 'stderr') => void
}

/** Calls a function of the CLI in a new process. */
export function callCli(
  surroundings: Surroundings,
  cwd: string,
  call: CliCall,
  listeners: Listeners,
): CliRun {
  const child = startChild('job', cwd, surroundings)
  const ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve))
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.on('data', (text: string) => listeners.output(text, name))
  }
  const job = openChannel<JobProcess>(child, listeners)
  const { cli, packsDir } = surroundings
  return {
    result: job.run({ ...call, cli, packsDir }).finally(() => {
      // A plugin may have left a timer running, or a program that holds the pipes open.
      child.kill()
      return Promise.race([ended, new Promise((resolve) => setTimeout(resolve, 2000).unref())])
    }),
    kill: () => void signalGroup(child.pid, 'SIGKILL'),
    cancel: () => void job.cancel().catch(() => {}),
  }
}
