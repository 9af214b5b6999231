import { reportError, type Logger } from '@tool/shared-utils'
import type { MultiCompiler } from 'webpack'
import { explainCrash } from './explain-crash.ts'

/** Explains what stops a watching engine. Its dev server would print the stack trace. */
export function reportCrashes(compiler: MultiCompiler, engine: string, logger: Logger): void {
  const watch = compiler.watch.bind(compiler)
  compiler.watch = (options, handler) =>
    watch(options, (error, stats) => {
      if (error) reportError(explainCrash(error, engine), logger)
      else handler(null, stats)
    })
}
