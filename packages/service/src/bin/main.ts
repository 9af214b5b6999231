import {
  createLogger,
  isToolError,
  messageOf,
  reportError,
  ToolError,
  toToolError,
} from '@tool/shared-utils'
import { divertStdout } from '../core/command-line/divert-stdout.ts'
import { readCommandLine } from '../core/command-line/read-command-line.ts'
import { findPlace } from '../core/problems/blame.ts'
import { loadProject } from '../core/project/load-project.ts'
import { runCommand, type Project, type ProjectRequest } from '../core/project/project.ts'
import { builtIns } from './built-ins.ts'

const PACKAGE = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/** Explains an error from a callback or a promise, where no caller could catch it. */
function explainUncaughtError(error: unknown): ToolError {
  if (isToolError(error)) return error
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const from = PACKAGE.exec(/^\s+at .*[\\/].*:\d+.*$/m.exec(stack)?.[0] ?? '')?.[1]
  return new ToolError(`Uncaught error${from ? ` in ${from}` : ''}: ${messageOf(error)}`, {
    code: 'UNCAUGHT',
    file: findPlace(stack),
    hint: `Check the plugins and loaders that were added to the config. ${toToolError(error).hint}`,
    cause: error,
  })
}

/** The command is still waiting, and Node has nothing left to run. */
const stalledError = (): ToolError =>
  new ToolError('The command cannot finish: a plugin or loader never called back.', {
    code: 'STALLED',
    hint: 'Check that each tapAsync and async loader calls its callback, and each promise settles.',
  })

/** Loads the project. If that fails for `help`, falls back to the built-in commands. */
async function load(request: ProjectRequest): Promise<Project> {
  const { command } = readCommandLine(request.argv)
  try {
    return await loadProject(request)
  } catch (error) {
    if (command !== 'help') throw error
    request.logger.warn(`Only built-in commands are shown. ${messageOf(error)}`)
    return loadProject({ ...request, builtInsOnly: true })
  }
}

function fail(thrown: unknown, argv: string[]): number {
  const exitCode = reportError(thrown, createLogger(process.stderr))
  if (argv.includes('--json')) {
    const { code, message, hint, file, plugin } = toToolError(thrown)
    process.stdout.write(`${JSON.stringify({ error: { code, message, hint, file, plugin } })}\n`)
  }
  return exitCode
}

/** Runs one command line, and returns its exit code. */
export async function main(argv: string[]): Promise<number> {
  const isJson = argv.includes('--json')
  // With --json, stdout is kept for the document that the command writes.
  const logger = createLogger(isJson ? process.stderr : process.stdout)
  try {
    if (argv[0] === 'eject') {
      const { runEject } = await import('../commands/eject/run-eject.ts')
      return await runEject({ builtIns, cwd: process.cwd(), argv: argv.slice(1), logger })
    }
    if (argv[0] === '--trial' && process.send) {
      const { runTrial } = await import('./run-trial.ts')
      process.send(await runTrial(argv.slice(1)))
      return 0
    }
    const request = { builtIns, cwd: process.cwd(), argv, logger }
    return await runCommand(await (isJson ? divertStdout(() => load(request)) : load(request)))
  } catch (thrown) {
    return fail(thrown, argv)
  }
}

/** For the bin, which ends the process after an error that nothing caught. */
export const reportUncaught = (error: unknown, argv: string[]): number =>
  fail(explainUncaughtError(error), argv)

/** For the bin, when a command hangs with nothing left to run. Node would exit with code 0. */
export const reportStall = (argv: string[]): number => fail(stalledError(), argv)
