import type { Logger } from '@tool/shared-utils'
import type { Checker } from './find-checker.ts'
import { formatTypeErrors, summarize } from './format-type-errors.ts'
import { splitUntypedErrors } from './set-aside-untyped.ts'
import { spawnChecker } from './spawn-checker.ts'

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
