import { ToolError } from '@tool/shared-utils'
import { execa } from 'execa'
import { cancelledError } from '../cancelled-error.ts'
import type { Context } from '../context.ts'
import { gitEnv } from './git-env.ts'
import { printable } from './remote.ts'

const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  SSH_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
}

/** Runs git to its end and returns its output. Unattended, git cannot ask for credentials. */
export async function runGit(
  { env, prompter, signal }: Context,
  cwd: string,
  args: readonly string[],
): Promise<string> {
  if (signal?.aborted) throw cancelledError()
  // ssh asks on the controlling terminal whatever its input is, and a new session has none.
  const detached = !prompter && process.platform !== 'win32'
  const child = execa('git', args, {
    cwd,
    env: { ...gitEnv(env), ...(!prompter && NO_PROMPTS) },
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
    detached,
  })
  const stop = (): void => {
    try {
      // The whole group, because git's helpers would outlive it and keep its output open.
      if (child.pid) process.kill(detached ? -child.pid : child.pid)
    } catch {
      // It has ended already.
    }
  }
  signal?.addEventListener('abort', stop)
  const result = await child
  signal?.removeEventListener('abort', stop)
  if (signal?.aborted) throw cancelledError()
  if (!result.failed) return result.stdout
  if (result.code === 'ENOENT') {
    const hint = 'Install git: remote presets and templates need it.'
    throw new ToolError('git is not on the PATH.', { code: 'GIT_NOT_FOUND', hint })
  }
  const lines = (result.stderr || result.shortMessage || '').split('\n')
  throw new ToolError(lines.map(printable).join('\n'), {
    code: 'GIT_FAILED',
    hint: "Check git's message above.",
  })
}
