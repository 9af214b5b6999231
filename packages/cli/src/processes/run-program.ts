import { execa } from 'execa'
import type { Context } from '../context.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { isOnPath } from './is-on-path.ts'
import { stopTree } from './stop-tree.ts'

export interface ProgramOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  input?: string
  /** Unattended, it gets a session of its own, and so no terminal to ask on. */
  detach?: boolean
  /** More output than this, in bytes, makes it fail with `isTooLong`. Default: 100 MB. */
  maxOutput?: number
  /** Receives its process id, so that a later command can tell if it still runs. */
  onSpawn?: (pid: number) => void
  onOutput?: (text: string) => void
}

export interface ProgramResult {
  failed: boolean
  isMissing: boolean
  isTooLong: boolean
  stdout: string
  /** Both streams, or else why it could not run. */
  output: string
}

// git and ssh ask on the terminal whatever their input is, also when a package manager runs them.
const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  SSH_ASKPASS: 'false',
  SSH_ASKPASS_REQUIRE: 'force',
}

/** Runs git or a package manager to its end. Cancelling ends all that it has started, too. */
export async function runProgram(
  { prompter, signal }: Pick<Context, 'prompter' | 'signal'>,
  program: string,
  args: readonly string[],
  { cwd, env, input = '', detach, maxOutput = 100_000_000, onSpawn, onOutput }: ProgramOptions,
): Promise<ProgramResult> {
  if (signal?.aborted) throw cancelledError()
  const isWindows = process.platform === 'win32'
  const child = execa(program, args, {
    cwd,
    env: { ...env, ...(!prompter && NO_PROMPTS) },
    extendEnv: false,
    input,
    all: true,
    reject: false,
    maxBuffer: maxOutput,
    detached: Boolean(detach) && !prompter && !isWindows,
  })
  let stopping: Promise<void> | undefined
  async function endAll(): Promise<void> {
    const hasEnded = (child.exitCode ?? child.signalCode) !== null
    if (child.pid !== undefined && !hasEnded) await stopTree(child.pid)
    // A process that has left the tree may still hold these open.
    child.stdout.destroy()
    child.stderr.destroy()
  }
  const stop = (): void => void (stopping ??= endAll())
  signal?.addEventListener('abort', stop)
  child.all.on('data', (chunk) => onOutput?.(String(chunk)))
  try {
    if (child.pid !== undefined) onSpawn?.(child.pid)
    await child
  } catch (error) {
    stop()
    throw error
  } finally {
    signal?.removeEventListener('abort', stop)
    await stopping
  }
  if (signal?.aborted) throw cancelledError()
  const { failed, code, isMaxBuffer, stdout = '', all, shortMessage = '' } = await child
  return {
    failed,
    // On Windows, cmd.exe reports an unknown command like any other failure.
    isMissing: code === 'ENOENT' || (failed && isWindows && !isOnPath(program, env)),
    isTooLong: isMaxBuffer,
    stdout,
    output: (all || shortMessage).trim(),
  }
}
