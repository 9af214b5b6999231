import { codeOf, createLogger, reportError, ToolError, toToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { startSpinner } from '../terminal/start-spinner.ts'
import { createTerminalPrompter } from '../terminal/terminal-prompter.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
// One Ctrl-C can arrive twice, because npm passes it on. Only a later one ends the clean-up.
const REPEAT_WINDOW_MS = 2000

function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`)
}

function fail(thrown: unknown, json: boolean): void {
  process.exitCode = reportError(thrown, createLogger())
  const { code, message, hint, plugin, file } = toToolError(thrown)
  if (json) printJson({ error: { code, message, hint, plugin, file } })
}

/** Plugins may call `console.log`, but with `--json` standard output holds the document alone. */
async function withOutputOnStderr<T>(run: () => Promise<T>): Promise<T> {
  const { stdout, stderr } = process
  const write = stdout.write.bind(stdout)
  stdout.write = stderr.write.bind(stderr)
  try {
    return await run()
  } finally {
    stdout.write = write
  }
}

function abortOnSignals(): AbortSignal {
  const controller = new AbortController()
  const abort = (): void => {
    controller.abort()
    setTimeout(() => SIGNALS.forEach((name) => process.off(name, abort)), REPEAT_WINDOW_MS).unref()
  }
  for (const name of SIGNALS) process.on(name, abort)
  return controller.signal
}

/** A reader that has gone, such as `head` or a closed terminal, must not stop a change halfway. */
function ignoreClosedOutput(error: Error): void {
  if (!['EPIPE', 'EIO'].includes(codeOf(error) ?? '')) throw error
}

/** Runs a command against this process's folder, environment, streams and signals. */
export async function runInTerminal(
  command: (context: Context) => Promise<unknown>,
  { json, packsDir }: { json: boolean; packsDir?: string },
): Promise<void> {
  const { stdin, stdout, stderr, env } = process
  for (const stream of [stdout, stderr]) stream.on('error', ignoreClosedOutput)
  const signal = abortOnSignals()
  const context: Context = {
    cwd: process.cwd(),
    env,
    logger: createLogger(json ? stderr : stdout, stderr),
    prompter: stdin.isTTY && stdout.isTTY && !json ? createTerminalPrompter(signal) : undefined,
    startProgress: stderr.isTTY && env.TERM !== 'dumb' ? startSpinner : undefined,
    packsDir,
    signal,
  }
  try {
    if (json) printJson(await withOutputOnStderr(() => command(context)))
    else await command(context)
  } catch (error) {
    fail(error, json)
  }
}

/** Reports a command line that could not be parsed, like any other error. `also` is a second fault. */
export function reportUsage(
  parserMessage: string,
  { json, also }: { json: boolean; also?: string },
): void {
  const [problem = '', suggestion] = parserMessage.replace(/^error: /, '').split('\n')
  const text = problem === '(outputHelp)' ? 'no such command' : problem
  const error = new ToolError(text.replace(/^./, (c) => c.toUpperCase()).replace(/\.?$/, '.'), {
    code: 'USAGE',
    hint: `${suggestion?.replace(/^\((.*)\)$/, '$1 ') ?? ''}Add --help to see the usage.${also ? `\n${also}` : ''}`,
    usage: true,
  })
  fail(error, json)
}
