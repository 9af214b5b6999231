import { ToolError, type PackageManager } from '@tool/shared-utils'
import { execa } from 'execa'
import { cancelledError } from '../cancelled-error.ts'
import type { Context } from '../context.ts'
import { managerEnv } from './manager-env.ts'

export interface RunOptions {
  cwd: string
  env?: Record<string, string>
  /** Shown while the command runs. */
  title?: string
  /** Receives the child's process id, so that a later command can tell if it still runs. */
  onSpawn?: (pid: number) => void
}

const SHOWN_LINES = 40

/** Runs a package manager to its end and returns its standard output. Only a failure shows it. */
export async function runManager(
  context: Context,
  manager: PackageManager,
  args: readonly string[],
  { cwd, env, title, onSpawn }: RunOptions,
): Promise<string> {
  if (context.signal?.aborted) throw cancelledError()
  const progress = title ? context.startProgress?.(title) : undefined
  if (title && !progress) context.logger.info(title)
  const child = execa(manager, args, {
    cwd,
    env: managerEnv(context.env, env),
    extendEnv: false,
    stdin: 'ignore',
    all: true,
    reject: false,
    cancelSignal: context.signal,
  })
  child.all.on('data', (chunk) => progress?.update(String(chunk).trim().split('\n').at(-1) ?? ''))
  try {
    if (child.pid !== undefined) onSpawn?.(child.pid)
  } catch (error) {
    child.kill()
    await child
    progress?.stop()
    throw error
  }
  const result = await child
  progress?.stop()
  if (context.signal?.aborted) throw cancelledError()
  if (!result.failed) return result.stdout
  if (result.code === 'ENOENT') {
    throw new ToolError(`${manager} is not installed, or is not on the PATH.`, {
      code: 'PACKAGE_MANAGER_NOT_FOUND',
      hint: `Install ${manager}. For create, init and adopt, --package-manager chooses another.`,
    })
  }
  const output = (result.all || result.shortMessage || '').trim().split('\n').slice(-SHOWN_LINES)
  throw new ToolError(`"${manager} ${args[0]}" failed:\n\n${output.join('\n')}`, {
    code: 'PACKAGE_MANAGER_FAILED',
    hint: 'Check the message above, your network and your registry, then run the command again.',
  })
}
