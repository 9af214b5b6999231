import fs from 'node:fs'
import { ToolError, type Logger } from '@tool/shared-utils'
import { describeEjection } from './describe-ejection.ts'

/**
 * The service's half of `tool eject`: `eject --plan <file> [flags]` describes the change in a file,
 * and the CLI carries it out. It is no plugin's command, because it loads the project once per mode.
 */
export async function runEject([flag, file, ...flags]: string[], logger: Logger): Promise<number> {
  if (flag !== '--plan' || !file) {
    throw new ToolError('Ejecting changes the project, so it is a command of the CLI.', {
      code: 'UNKNOWN_COMMAND',
      hint: 'Run: tool eject',
      usage: true,
    })
  }
  const forProject = flags.filter((item) => item !== '--json')
  fs.writeFileSync(file, JSON.stringify(await describeEjection(process.cwd(), forProject, logger)))
  return 0
}
