import { messageOf, toToolError } from '@tool/shared-utils'
import { findCommand } from '../cli/command-options.ts'
import { callAs } from '../plugins/blame.ts'
import { callHook } from '../plugins/call-hook.ts'
import type { Project } from './project.ts'

/** Runs the project's command, and returns its exit code. A failure reaches the error hook. */
export async function runCommand({
  context,
  commandLine,
  registry,
  logger,
}: Project): Promise<number> {
  const { owner, run } = findCommand(registry, context.command)
  try {
    const result = await callAs(owner, () => run(context.args, commandLine.rawArgs))
    return typeof result === 'number' ? result : 0
  } catch (thrown) {
    const error = toToolError(thrown)
    await callHook(registry, 'error', { error }).catch((failure: unknown) =>
      logger.warn(`An error hook failed too: ${messageOf(failure)}`),
    )
    throw error
  }
}
