import { ToolError, type PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { runProgram, type ProgramOptions } from '../processes/run-program.ts'
import { explainFailure } from './explain-failure.ts'
import { managerEnv } from './manager-env.ts'

export interface RunOptions extends Pick<ProgramOptions, 'cwd' | 'onSpawn'> {
  env?: Record<string, string>
  /** Shown while the command runs. */
  title?: string
}

/** Runs a package manager to its end and returns its standard output. Only a failure shows it. */
export async function runManager(
  context: Context,
  manager: PackageManager,
  args: readonly string[],
  { cwd, env, title, onSpawn }: RunOptions,
): Promise<string> {
  const progress = title ? context.startProgress?.(title) : undefined
  if (title && !progress) context.logger.info(title)
  const { failed, isMissing, stdout, output } = await runProgram(context, manager, args, {
    cwd,
    env: managerEnv(context.env, env),
    onSpawn,
    onOutput: (text) => progress?.update(text.trim().split('\n').at(-1) ?? ''),
  }).finally(() => progress?.stop())
  if (!failed) return stdout
  if (!isMissing) throw explainFailure(manager, args[0] ?? '', cwd, output)
  throw new ToolError(`${manager} is not installed, or is not on the PATH.`, {
    code: 'PACKAGE_MANAGER_NOT_FOUND',
    hint: `Install ${manager}. For create, init and adopt, --package-manager chooses another.`,
  })
}
