import { ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { printable } from '../format-text.ts'
import { runProgram, type ProgramOptions, type ProgramResult } from '../run-program.ts'

// Set while a git hook runs; they would point every command at that other repository.
const OUTER_REPOSITORY =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX|SHALLOW_FILE|QUARANTINE_PATH)$/i

type GitOptions = Pick<ProgramOptions, 'input' | 'maxOutput'>

/** Runs git in `dir`, with messages in a language that we can match. A failure is a result. */
export function tryGit(
  context: Context,
  dir: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<ProgramResult> {
  const inherited = Object.entries(context.env).filter(([name]) => !OUTER_REPOSITORY.test(name))
  const env = { ...Object.fromEntries(inherited), LANGUAGE: 'en' }
  // Windows looks for a program in the current folder first, and `dir` may hold a stranger's files.
  const { cwd } = context
  return runProgram(context, 'git', ['-C', dir, ...args], { ...options, cwd, env, detach: true })
}

/** The output of a git command that had to succeed. */
export function outputOf({ failed, isMissing, stdout, output }: ProgramResult): string {
  if (!failed) return stdout
  if (isMissing) {
    const hint = 'Install git: remote presets and templates need it.'
    throw new ToolError('git is not on the PATH.', { code: 'GIT_NOT_FOUND', hint })
  }
  throw new ToolError(output.split('\n').map(printable).join('\n'), {
    code: 'GIT_FAILED',
    hint: "Check git's message above.",
  })
}
