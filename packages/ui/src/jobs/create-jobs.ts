import type { ChangeResult, Context } from '@tool/cli'
import { codeOf, isRecord, ToolError } from '@tool/shared-utils'
import type { Store } from '../app/create-store.ts'
import type { Surroundings } from '../app/surroundings.ts'
import { openChannel } from '../processes/open-channel.ts'
import { signalGroup } from '../processes/signal-group.ts'
import { startChild } from '../processes/start-child.ts'
import type { FieldValue, Job, Problem } from '../protocol/state.ts'
import { toProblem } from '../protocol/to-problem.ts'
import type { CliCall, JobParent, JobProcess } from './job-protocol.ts'

interface CliRun {
  result: Promise<unknown>
  cancel: () => void
  /** For plugin code that never returns. The next command recovers a change that was under way. */
  kill: () => void
}

export interface Listeners extends JobParent {
  output: (text: string, stream: 'stdout' | 'stderr') => void
}

/** Calls a function of the CLI in a new process. */
function callCli(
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

const MAX_OUTPUT = 16 * 1024 * 1024

/** What `tool inspect --json` prints with these flags. */
export async function inspectProject(
  surroundings: Surroundings,
  { cwd, signal }: Pick<Context, 'cwd' | 'signal'>,
  flags: string[],
): Promise<unknown> {
  const printed = { stdout: '', stderr: '' }
  const run = callCli(
    surroundings,
    cwd,
    { name: 'inspect', args: [['--json', ...flags]] },
    {
      log: () => {},
      step: () => {},
      ask: () => Promise.reject(new Error('Nobody can be asked.')),
      output(text, stream) {
        if (printed[stream].length < MAX_OUTPUT) printed[stream] += text
      },
    },
  )
  // It changes nothing, and the project's config may never return.
  signal?.addEventListener('abort', run.kill)
  const exitCode = await run.result.finally(() => signal?.removeEventListener('abort', run.kill))
  let document: unknown
  try {
    document = JSON.parse(printed.stdout)
  } catch {
    throw new ToolError(`The config could not be resolved.\n\n${printed.stderr.slice(-2000)}`, {
      code: 'SERVICE_FAILED',
    })
  }
  if (exitCode === 0 || !isRecord(document)) return document
  const problem = document.error as Problem
  throw new ToolError(problem.message, problem)
}

const MAX_LINES = 300
const MAX_LINE_LENGTH = 4000
// A question holds the project's lock, so it must not wait for ever for a page that has gone.
const ABANDONED_MS = 60_000
const ENDED: Problem = {
  code: 'PROCESS_STOPPED',
  message: 'The command ended before it was through.',
  hint: 'If it had begun to change the project, the next command takes that back.',
}

export interface JobRequest extends CliCall {
  title: string
  cwd: string
  /** Runs before the page hears of the outcome. The result is absent unless the change was made. */
  after: (result?: ChangeResult) => Promise<void>
}

/**
 * Runs the commands that change a project, one at a time, with their questions asked in the page.
 */
export interface Jobs {
  start: (request: JobRequest) => void
  answer: (id: number, value: FieldValue) => void
  /** Resolves once the command has taken its changes back. */
  cancel: () => Promise<void>
  /** Ends a command that was cancelled and has not stopped. */
  kill: () => void
  dismiss: () => void
  isBusy: () => boolean
}

export function createJobs(surroundings: Surroundings, store: Store): Jobs {
  let running: (CliRun & { ended: Promise<void> }) | undefined
  let asked: { resolve: (value: FieldValue) => void; reject: (error: Error) => void } | undefined
  let questions = 0
  const update = (changes: Partial<Job>): void =>
    store.set({ job: store.state.job && { ...store.state.job, ...changes } })
  function log({ level, text }: Job['log'][number]): void {
    const line = { level, text: text.slice(0, MAX_LINE_LENGTH) }
    if (text.trim()) update({ log: [...(store.state.job?.log ?? []), line].slice(-MAX_LINES) })
  }

  async function cancel(): Promise<void> {
    running?.cancel()
    asked?.reject(new Error('Cancelled.'))
    if (running) update({ question: undefined, isCancelling: true })
    await running?.ended
  }

  async function conclude(pending: Promise<unknown>, { after }: JobRequest): Promise<void> {
    let wasWatched = true
    const timer = setInterval(() => {
      if (!wasWatched && !store.isWatched() && store.state.job?.question) void cancel()
      wasWatched = store.isWatched()
    }, ABANDONED_MS)
    let outcome: Partial<Job>
    try {
      const result = (await pending) as ChangeResult
      await after(result.cancelled ? undefined : result)
      outcome = { status: result.cancelled ? 'cancelled' : 'done' }
    } catch (error) {
      await after().catch(() => {})
      const isCancelled = codeOf(error) === 'CANCELLED'
      outcome = isCancelled
        ? { status: 'cancelled' }
        : {
            status: 'failed',
            problem: codeOf(error) === 'PROCESS_STOPPED' ? ENDED : toProblem(error),
          }
    }
    clearInterval(timer)
    running = undefined
    update({ ...outcome, step: undefined, question: undefined })
  }

  return {
    cancel,
    kill: () => void (store.state.job?.isCancelling && running?.kill()),
    start(request) {
      if (running) {
        throw new ToolError(`"${store.state.job?.title}" is still running.`, {
          code: 'BUSY',
          hint: 'Wait for it, or cancel it.',
        })
      }
      const { title, cwd, name, args } = request
      const run = callCli(
        surroundings,
        cwd,
        { name, args },
        {
          log,
          output: (text) => log({ level: 'log', text }),
          step: ({ step }) => update({ step }),
          ask: (question) =>
            new Promise((resolve, reject) => {
              // The command may have sent this before it saw the cancellation.
              if (store.state.job?.isCancelling) throw new Error('Cancelled.')
              asked = { resolve, reject }
              update({ question: { ...question, id: ++questions } })
            }),
        },
      )
      store.set({ job: { title, status: 'running', log: [] } })
      running = { ...run, ended: conclude(run.result, request) }
    },
    answer(id, value) {
      if (id !== store.state.job?.question?.id) return
      update({ question: undefined })
      asked?.resolve(value)
    },
    dismiss: () => store.set(running ? {} : { job: null }),
    isBusy: () => running !== undefined,
  }
}
