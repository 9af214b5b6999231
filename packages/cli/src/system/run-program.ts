import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { execa } from 'execa'
import type { Context } from './context.ts'
import { cancelledError } from './errors.ts'

/** Whether a command can be started by its name. On Windows, most are `.cmd` shims. */
export function isOnPath(command: string, env: NodeJS.ProcessEnv): boolean {
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe', '.bat'] : ['']
  return (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .some((dir) =>
      extensions.some((ending) =>
        fs.existsSync(path.join(dir.replaceAll('"', ''), command + ending)),
      ),
    )
}

const GRACE_MS = 2000

/** The parent of each running process, by id. Slim Linux images have no `ps`. */
function listParents(): Map<number, number> {
  const rows =
    process.platform === 'linux'
      ? fs.readdirSync('/proc').flatMap((pid) => {
          try {
            const stat = /^\d/.test(pid) ? fs.readFileSync(`/proc/${pid}/stat`, 'utf8') : ''
            return `${pid} ${stat.slice(stat.lastIndexOf(')') + 2)}`
          } catch {
            return []
          }
        })
      : String(spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'stat=', '-o', 'ppid=']).stdout).split(
          '\n',
        )
  return new Map(
    rows.flatMap((row) => {
      const [, pid, parent] = /^\s*(\d+)\s+[^Z\s]\S*\s+(\d+)/.exec(row) ?? []
      return pid ? [[Number(pid), Number(parent)] as const] : []
    }),
  )
}

/** Those of `pids` that still run, and all that they have started. */
function withDescendants(pids: Iterable<number>): Set<number> {
  const parents = listParents()
  const found = new Set([...pids].filter((pid) => parents.has(pid)))
  for (const ancestor of found) {
    for (const [pid, parent] of parents) if (parent === ancestor) found.add(pid)
  }
  return found
}

function send(pids: Iterable<number>, signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal)
    } catch {
      // It has ended already.
    }
  }
}

/**
 * Ends a child process and all that it has started. A package manager that is signalled alone
 * waits for its install scripts, or leaves them writing to the project.
 */
export async function stopTree(pid: number): Promise<void> {
  if (process.platform === 'win32') {
    // By its name alone, Windows would look for it in the current folder first.
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
    const { status } = spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
    // A policy may forbid taskkill, and the caller waits for this process to end.
    if (status !== 0) send([pid], 'SIGKILL')
    return
  }
  let running = withDescendants([pid]).add(pid)
  send(running, 'SIGTERM')
  for (const deadline = Date.now() + GRACE_MS; running.size > 0 && Date.now() < deadline;) {
    await setTimeout(50)
    running = withDescendants(running)
  }
  send(running, 'SIGKILL')
}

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
