import { createLogger, messageOf, reportError, toToolError } from '@tool/shared-utils'
import { callAs } from '../plugins/blame.ts'
import { callHook } from '../plugins/call-hook.ts'
import { loadProject, type Project } from '../project/load-project.ts'
import { findCommand } from './command-options.ts'

/** Runs one command line, and returns its exit code. */
export async function main(argv: string[]): Promise<number> {
  // With --json, stdout is kept for the document that the command writes.
  const logger = createLogger(argv.includes('--json') ? process.stderr : process.stdout)
  let project: Project | undefined
  try {
    project = await loadProject({ cwd: process.cwd(), argv, logger })
    const { context, commandLine, registry } = project
    const { owner, run } = findCommand(registry, context.command)
    const result = await callAs(owner, () => run(context.args, commandLine.rawArgs))
    return typeof result === 'number' ? result : 0
  } catch (thrown) {
    const exitCode = reportError(thrown, logger)
    const error = toToolError(thrown)
    if (argv.includes('--json')) {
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
