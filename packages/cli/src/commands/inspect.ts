import { execa } from 'execa'
import type { Context } from '../system/context.ts'
import { findServiceBin } from '../system/find-project.ts'

/** Runs the project's own `tool-service inspect` on this process's streams; gives its exit code. */
export async function inspect(context: Context, args: readonly string[] = []): Promise<number> {
  const bin = await findServiceBin(context.cwd)
  const { exitCode } = await execa(process.execPath, [bin, 'inspect', ...args], {
    cwd: context.cwd,
    env: context.env,
    extendEnv: false,
    stdio: 'inherit',
    reject: false,
    cancelSignal: context.signal,
  })
  return exitCode ?? 1
}
