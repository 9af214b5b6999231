import type { Hooks } from '@tool/service'
import type { Logger } from '@tool/shared-utils'
import { checkTypes, type TypeCheck } from './check-types.ts'
import type { Checker } from './find-checker.ts'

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
