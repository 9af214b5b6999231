import path from 'node:path'
import type { Hooks } from '@tool/service'
import { ToolError, type Logger } from '@tool/shared-utils'
import { UNTYPED_LIST } from '../untyped-list.ts'
import { spawnChecker, type Checker } from './checker.ts'
import { formatTypeErrors, readUntyped, splitUntypedErrors, summarize } from './type-errors.ts'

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

const NAME = 'tool:typescript'

/** Under `build --watch`: one check for each round of edits, shared by all tasks. */
export function checkEachRebuild(
  root: string,
  checker: Checker,
  logger: Logger,
  { compilers }: Hooks['beforeCompile']['compiler'],
): Omit<TypeCheck, 'listFiles'> {
  let check: TypeCheck | undefined
  let isStale = true
  for (const { hooks } of compilers) {
    hooks.invalid.tap(NAME, () => void (isStale = true))
    hooks.watchRun.tap(NAME, () => {
      if (isStale) check = checkTypes(root, checker, logger, true)
      isStale = false
    })
    // A file that holds only types is not in the bundle, yet an edit to it changes the result.
    hooks.afterCompile.tapPromise(NAME, async ({ fileDependencies }) => {
      fileDependencies.addAll((await check?.listFiles()) ?? [])
    })
  }
  return { assertPassed: async () => check?.assertPassed(), stop: async () => check?.stop() }
}

const STARTED = / - (?:Starting compilation|File change detected)/
const FINISHED = / - Found \d+ errors?\b/

interface TypeWatch {
  root: string
  checker: Checker
  untyped: ReadonlySet<string>
  logger: Logger
  /** Receives the current errors. Those of a check that is being redone are left out. */
  onErrors: (errors: string[]) => void
}

/** Reports type errors after each change, until the returned function is called. */
export function watchTypes(watch: TypeWatch): () => Promise<unknown> {
  const { root, checker, untyped, logger, onErrors } = watch
  const results = new Map<string, string[]>()
  const currentErrors = () =>
    splitUntypedErrors(untyped, [...new Set([...results.values()].flat())])
  let lastStatus: string | undefined
  let isStopped = false

  function print(): void {
    const { strict, notice } = currentErrors()
    const status = strict.length > 0 ? undefined : (notice ?? 'No type errors.')
    if (!status) logger.error(summarize(strict))
    else if (status !== lastStatus) logger[notice ? 'warn' : 'success'](status)
    lastStatus = status
  }

  const children = checker.projects.map((project) => {
    let lines: string[] = []
    const onLine = (line: string): void => {
      if (STARTED.test(line)) {
        lines = []
        results.delete(project)
      } else if (FINISHED.test(line)) {
        results.set(project, formatTypeErrors(lines, root))
        if (results.size === checker.projects.length) print()
      } else return void lines.push(line)
      onErrors(currentErrors().strict)
    }
    const child = spawnChecker({ root, checker, project, watch: true, onLine })
    void child.ended.then(({ stderr }) => {
      // Ctrl-C reaches the checker too, and may do so first.
      if (isStopped || stderr.includes('SIGINT')) return
      const reason = formatTypeErrors(lines, root).join('\n') || stderr
      logger.warn(`${checker.name} stopped, so types are no longer checked.\n${reason}`)
    })
    return child
  })

  return () => {
    isStopped = true
    return Promise.all(children.map(({ stop }) => stop()))
  }
}
