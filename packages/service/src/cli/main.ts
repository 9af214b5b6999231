import { createLogger, messageOf, reportError, toToolError } from '@tool/shared-utils'
import { callAs } from '../plugins/blame.ts'
import { callHook } from '../plugins/call-hook.ts'
import { loadProject, type Project, type ProjectRequest } from '../project/load-project.ts'
import { findCommand } from './command-options.ts'
import { divertStdout } from './divert-stdout.ts'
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

/** Runs one command line, and returns its exit code. */
export async function main(argv: string[]): Promise<number> {
  const isJson = argv.includes('--json')
  // With --json, stdout is kept for the document that the command writes.
  const logger = createLogger(isJson ? process.stderr : process.stdout)
  let project: Project | undefined
  try {
    const request = { cwd: process.cwd(), argv, logger }
    project = await (isJson ? divertStdout(() => load(request)) : load(request))
    const { context, commandLine, registry } = project
    const { owner, run } = findCommand(registry, context.command)
    const result = await callAs(owner, () => run(context.args, commandLine.rawArgs))
    return typeof result === 'number' ? result : 0
  } catch (thrown) {
    const exitCode = reportError(thrown, logger)
    const error = toToolError(thrown)
    if (isJson) {
      const { code, message, hint, file, plugin } = error
      process.stdout.write(`${JSON.stringify({ error: { code, message, hint, file, plugin } })}\n`)
    }
    if (project) {
      await callHook(project.registry, 'error', { error }).catch((failure: unknown) =>
        logger.warn(`An error hook failed too: ${messageOf(failure)}`),
      )
    }
    return exitCode
  }
}
