import { stripVTControlCharacters } from 'node:util'
import type { Prompter, Question } from '@tool/generator-api/internal'
import { codeOf, createLogger, reportError, ToolError, toToolError } from '@tool/shared-utils'
import colors from 'picocolors'
import type { Context, Progress } from '../system/context.ts'
import { cancelledError } from '../system/errors.ts'

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const CLEAR_LINE = '\r\x1b[K'

/** One line on standard error, redrawn in place and erased at the end. */
function startSpinner(title: string): Progress {
  const { stderr } = process
  const started = Date.now()
  let detail = ''
  let frame = 0
  const draw = (): void => {
    const seconds = Math.floor((Date.now() - started) / 1000)
    // A line that wraps could not be erased.
    const line = `${title} ${seconds}s ${detail}`.slice(0, (stderr.columns || 80) - 4)
    const text = line.slice(0, title.length) + colors.dim(line.slice(title.length))
    stderr.write(`${CLEAR_LINE}${colors.cyan(FRAMES[frame++ % FRAMES.length])} ${text}`)
  }
  const timer = setInterval(draw, 100).unref()
  draw()
  return {
    update: (text) => void (detail = stripVTControlCharacters(text).replace(/\s+/g, ' ')),
    stop() {
      clearInterval(timer)
      stderr.write(CLEAR_LINE)
    },
  }
}

const PAGE_SIZE = 12

async function show(question: Question, signal: AbortSignal): Promise<unknown> {
  const { checkbox, confirm, input, password, select } = await import('@inquirer/prompts')
  const { message, default: initial, validate = () => true } = question
  const choices = (question.choices ?? []).map(({ name, value, description }) => ({
    name: name ?? String(value),
    value,
    description,
    checked: Array.isArray(initial) && initial.includes(value),
  }))
  switch (question.type) {
    case 'confirm':
      return confirm({ message, default: initial === true }, { signal })
    case 'password':
      return password({ message, mask: true, validate }, { signal })
    case 'input':
      return input({ message, default: initial?.toString(), validate }, { signal })
    case 'list':
      return select({ message, choices, default: initial, pageSize: PAGE_SIZE }, { signal })
    case 'checkbox':
      return checkbox(
        {
          message,
          choices,
          pageSize: PAGE_SIZE,
          validate: (ticked) => validate(ticked.map(({ value }) => value)),
        },
        { signal },
      )
  }
}

/** Asks on the process's own terminal. */
function createTerminalPrompter(signal: AbortSignal): Prompter {
  return {
    ask: (question) =>
      show(question, signal).catch((error: unknown) => {
        const gaveUp = error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name)
        throw gaveUp ? cancelledError() : error
      }),
  }
}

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
