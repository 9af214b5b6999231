import { isToolError, messageOf } from '@tool/shared-utils'
import type { Compilation, Compiler } from 'webpack'

/** Runs `work` at one stage of each compilation. A failure becomes a compile error. */
export function onAssets(
  compiler: Compiler,
  tap: { name: string; stage: number },
  work: (compilation: Compilation) => void | Promise<void>,
): void {
  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tapPromise(tap, async () => {
      try {
        await work(compilation)
      } catch (error) {
        const hint = isToolError(error) && error.hint ? `\n${error.hint}` : ''
        compilation.errors.push(new compiler.webpack.WebpackError(messageOf(error) + hint))
      }
    })
  })
}
