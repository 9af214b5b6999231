import { createLogger, messageOf, reportError, toToolError } from '@tool/shared-utils'
import { loadProject } from '../project/load-project.ts'
import type { Project, ProjectRequest } from '../project/project.ts'
import { runCommand } from '../project/run-command.ts'
import { divertStdout } from './divert-stdout.ts'
import { explainStrayError, stalledError } from './explain-stray-error.ts'
import { readCommandLine } from './read-command-line.ts'

/** Help is wanted most when the project is broken, so it then makes do with the built-ins. */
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
      const { runEject } = await import('../eject/run-eject.ts')
      return await runEject(argv.slice(1), logger)
    }
    if (argv[0] === '--trial' && process.send) {
      const { runTrial } = await import('./run-trial.ts')
      process.send(await runTrial(argv.slice(1)))
      return 0
    }
    const request = { cwd: process.cwd(), argv, logger }
    return await runCommand(await (isJson ? divertStdout(() => load(request)) : load(request)))
  } catch (thrown) {
    return fail(thrown, argv)
  }
}

/** For the bin, which ends the process after an error that nothing caught. */
export const reportUncaught = (error: unknown, argv: string[]): number =>
  fail(explainStrayError(error), argv)

/** For the bin, as Node would end such a run with success. */
export const reportStall = (argv: string[]): number => fail(stalledError(), argv)
