import path from 'node:path'
import { ToolError, type Logger } from '@tool/shared-utils'
import { UNTYPED_LIST } from '../untyped-list.ts'
import type { Checker } from './find-checker.ts'
import { formatTypeErrors, summarize } from './format-type-errors.ts'
import { readUntyped, splitUntypedErrors } from './set-aside-untyped.ts'
import { spawnChecker } from './spawn-checker.ts'

export interface TypeCheck {
  /** Waits for the check, and throws if it did not pass. */
  assertPassed: () => Promise<void>
  /** Waits for the check, and gives the project's files that it read, if it was to list them. */
  listFiles: () => Promise<string[]>
  stop: () => Promise<unknown>
}

/** Starts one check, to run beside a build. */
export function checkTypes(
  root: string,
  checker: Checker,
  logger: Logger,
  listFiles = false,
): TypeCheck {
  const files: string[] = []
  const runs = checker.projects.map((project) => {
    const lines: string[] = []
    const onLine = (line: string): number =>
      (listFiles && path.isAbsolute(line) && !/: error TS\d+/.test(line) ? files : lines).push(line)
    return { lines, ...spawnChecker({ root, checker, project, watch: false, listFiles, onLine }) }
  })
  return {
    stop: () => Promise.all(runs.map(({ stop }) => stop())),
    async listFiles() {
      await Promise.all(runs.map(({ ended }) => ended))
      return files
        .filter((file) => !file.includes('/node_modules/'))
        .map((file) => path.resolve(file))
    },
    async assertPassed() {
      const results = await Promise.all(runs.map(({ ended }) => ended))
      const errors = runs.map(({ lines }) => formatTypeErrors(lines, root))
      const { strict, notice } = splitUntypedErrors(readUntyped(root), [...new Set(errors.flat())])
      if (notice) logger.warn(notice)
      if (strict.length > 0) {
        throw new ToolError(summarize(strict), {
          code: 'TYPE_ERRORS',
          hint: `Correct the types, name the file in ${UNTYPED_LIST}, or build without the check: --skip-plugins typescript`,
        })
      }
      const crash = results.find(({ succeeded }, index) => !succeeded && !errors[index]?.length)
      if (!crash) return
      throw new ToolError(`${checker.name} could not check the types.\n${crash.stderr}`, {
        code: 'TYPE_CHECK_FAILED',
        hint: `Run ${checker.name} --noEmit in the project to look into it.`,
      })
    },
  }
}
