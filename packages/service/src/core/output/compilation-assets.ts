import { isToolError, messageOf } from '@tool/shared-utils'
import type { Compilation, Compiler } from 'webpack'

export const SCRIPT: RegExp = /\.[cm]?js(\?|$)/
export const STYLESHEET: RegExp = /\.css(\?|$)/

/** The steps after the content hashes, when file names are final. Each reads the earlier ones. */
export const AFTER_HASH = { integrity: 1, html: 2, manifest: 3, copy: 4 }

/** The address that files are served from, or `undefined` if it is found at run time. */
export function publicPathOf(compilation: Compilation): string | undefined {
  const { publicPath } = compilation.outputOptions
  if (publicPath === undefined || publicPath === 'auto') return undefined
  return compilation.getPath(publicPath, { hash: compilation.hash ?? '' })
}

/** The files that a page must load for these entries, in order. */
export function entryFiles(compilation: Compilation, entries: string[]): string[] {
  const files = entries.flatMap((name) => [
    ...(compilation.entrypoints.get(name)?.getFiles() ?? []),
  ])
  return [...new Set(files)].filter(
    (file) => !compilation.getAsset(file)?.info.hotModuleReplacement,
  )
}

/** The hash that the integrity plugin has recorded for a file. */
export const integrityOf = (compilation: Compilation, file: string): string | undefined =>
  compilation.getAsset(file)?.info.integrity as string | undefined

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
