import { isRecord } from '@tool/shared-utils'
import type { Compiler } from 'webpack'

const NAME = 'tool:cache'

/** Loaders whose result follows from their options and the files that they declare. */
const PURE = new RegExp(
  [
    /^builtin:/,
    /\/service\/dist\/loaders\/swc-loader\./,
    /\/plugin-(vue|react)\/dist\//,
    /\/plugin-react-scripts\/dist\/.*(flow|jsx-pragma)-loader\./,
    /\/node_modules\/(@rspack\/(core|plugin-react-refresh)|rspack-vue-loader)\//,
    /\/node_modules\/(@pmmmwh\/react-refresh-webpack-plugin|mini-css-extract-plugin)\//,
    /\/node_modules\/(css|style|vue-style)-loader\//,
  ]
    .map(({ source }) => source)
    .join('|'),
)

function isData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  if (value instanceof RegExp) return true
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isPlain && depth < 12 && Object.values(value).every((item) => isData(item, depth + 1))
}

/**
 * Any other loader may read files without saying so, or keep state for a plugin. Its modules get a
 * dependency on a file that only this run has: they compile once in each run, hot updates aside.
 */
export function rerunForeignLoaders(compiler: Compiler, marker: string, isRspack: boolean): void {
  const verdicts = new Map<unknown, boolean>()
  const remember = (key: unknown, judge: () => boolean): boolean =>
    verdicts.get(key) ?? verdicts.set(key, judge()).get(key) === true
  const isPure = (file: string, options: unknown): boolean =>
    remember(file, () => PURE.test(file.replaceAll('\\', '/'))) &&
    (!isRecord(options) || remember(options, () => isData(options)))

  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation)
    if (isRspack) {
      hooks.loader.tap(NAME, (context) => {
        const { loaders, addDependency } = context as unknown as RspackLoaderContext
        if (!loaders.every(({ path, options }) => isPure(path, options))) addDependency(marker)
      })
    } else {
      hooks.beforeSnapshot.tap(NAME, ({ loaders, buildInfo }) => {
        if (loaders.every(({ loader, options }) => isPure(loader, options))) return
        const files = buildInfo?.fileDependencies as Set<string> | undefined
        files?.add(marker)
      })
    }
  })
}

interface RspackLoaderContext {
  loaders: { path: string; options: unknown }[]
  addDependency: (file: string) => void
}
