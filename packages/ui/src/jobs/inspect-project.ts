import type { Context } from '@tool/cli'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { Surroundings } from '../app/surroundings.ts'
import type { Problem } from '../protocol/state.ts'
import { callCli } from './call-cli.ts'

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
