import { stripVTControlCharacters } from 'node:util'
import { reportError, type Logger } from '@tool/shared-utils'
import { loadProject } from '../core/project/load-project.ts'
import { runCommand } from '../core/project/project.ts'
import { builtIns } from './built-ins.ts'

/** What `tool adopt` learns from its trial build. */
export interface TrialReport {
  format: 1
  errors: string[]
  /** What the plugins warned of. The engine's warnings about the sources are left out. */
  warnings: string[]
}

/** Runs `build --dry-run` with these flags, and collects what it would have printed. */
export async function runTrial(flags: string[]): Promise<TrialReport> {
  const plain = (text: string): string => stripVTControlCharacters(text).trim()
  const errors: string[] = []
  const warnings = new Set<string>()
  const aboutSources = new Set<string>()
  const quiet = (): void => {}
  const logger: Logger = {
    log: quiet,
    info: quiet,
    success: quiet,
    warn: (text) => void warnings.add(plain(text)),
    error: (text) => void errors.push(plain(text)),
  }
  let exitCode: number
  try {
    const argv = ['build', ...flags, '--dry-run']
    const project = await loadProject({ builtIns, cwd: process.cwd(), argv, logger })
    const [api] = project.apis.values()
    api?.onHook('afterCompile', ({ stats }) => {
      for (const { text } of api.describeProblems(stats).warnings) aboutSources.add(plain(text))
    })
    exitCode = await runCommand(project)
  } catch (error) {
    exitCode = reportError(error, logger)
  }
  if (exitCode !== 0) errors.push(`The build ended with exit code ${exitCode}.`)
  return {
    format: 1,
    errors: exitCode === 0 ? [] : errors,
    warnings: [...(exitCode === 0 ? errors : []), ...warnings].filter((x) => !aboutSources.has(x)),
  }
}
