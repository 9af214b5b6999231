import { ToolError, type PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { runProgram, type ProgramOptions } from '../run-program.ts'
import { explainFailure } from './explain-failure.ts'

// `npm start` and `npx` set these for their own run. They would make our install skip packages, or
// write to another folder.
const OUTER_RUN = /^(npm_(package|lifecycle)_.*|npm_command|npm_execpath|INIT_CWD)$/i
const OUTER_SETTING = new RegExp(
  `^npm_config_(${[
    'global|location|prefix|global_prefix|local_prefix|workspaces?|include_workspace_root',
    'omit|only|production|dry_run|package_lock_only|frozen_lockfile',
    'json|loglevel|reporter|user_agent|package|call|argv',
  ].join('|')})$`,
  'i',
)

/** The environment for a package manager: the user's settings, then `overrides`. */
function managerEnv(
  env: NodeJS.ProcessEnv,
  overrides: Record<string, string> = {},
): NodeJS.ProcessEnv {
  // Managers read these names in either case, so an inherited variable in the other case could win.
  const replaced = new Set(Object.keys(overrides).map((name) => name.toLowerCase()))
  const kept = Object.entries(env).filter(
    ([name]) =>
      !OUTER_RUN.test(name) &&
      !OUTER_SETTING.test(name) &&
      !replaced.has(name.toLowerCase()) &&
      name.toUpperCase() !== 'NODE_ENV',
  )
  return { ...Object.fromEntries(kept), ...overrides }
}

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
