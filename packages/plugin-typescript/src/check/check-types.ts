import { ToolError } from '@tool/shared-utils'
import type { Checker } from './find-checker.ts'
import { formatTypeErrors, summarize } from './format-type-errors.ts'
import { spawnChecker } from './spawn-checker.ts'

export interface TypeCheck {
  /** Waits for the check, and throws if it did not pass. */
  assertPassed: () => Promise<void>
  stop: () => Promise<unknown>
}

/** Starts one check, to run beside a build. */
export function checkTypes(root: string, checker: Checker): TypeCheck {
  const runs = checker.projects.map((project) => {
    const lines: string[] = []
    const onLine = (line: string): number => lines.push(line)
    return { lines, ...spawnChecker({ root, checker, project, watch: false, onLine }) }
  })
  return {
    stop: () => Promise.all(runs.map(({ stop }) => stop())),
    async assertPassed() {
      const results = await Promise.all(runs.map(({ ended }) => ended))
      const errors = new Set(runs.flatMap(({ lines }) => formatTypeErrors(lines, root)))
      if (errors.size > 0) {
        throw new ToolError(summarize([...errors]), {
          code: 'TYPE_ERRORS',
          hint: 'Correct the types, or build without the check: --skip-plugins typescript',
        })
      }
      const crash = results.find(({ succeeded }) => !succeeded)
      if (!crash) return
      throw new ToolError(`${checker.name} could not check the types.\n${crash.stderr}`, {
        code: 'TYPE_CHECK_FAILED',
        hint: `Run ${checker.name} --noEmit in the project to look into it.`,
      })
    },
  }
}
