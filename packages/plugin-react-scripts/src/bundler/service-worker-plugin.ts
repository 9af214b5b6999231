import { createHash } from 'node:crypto'
import { afterHashing, builtAssets, putAsset, type Compilation, type Compiler } from '@tool/compat'

interface Options {
  source: string
  /** The address that the files are served from. */
  base: string
}

const FILENAME = 'service-worker.js'
const LIST_FUNCTION = '__listPrecache'
const MAX_BYTES = 5 * 1024 * 1024
const HASHED = /\.[0-9a-f]{8,}\./

function listPrecache(compilation: Compilation, base: string): object[] {
  const { WebpackError } = compilation.compiler.webpack
  return builtAssets(compilation)
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, source }) => {
      if (name === FILENAME || /\.map$|LICENSE/.test(name)) return []
      if (source.size() > MAX_BYTES) {
        compilation.warnings.push(new WebpackError(`${name} is over 5 MB, and is not precached.`))
        return []
      }
      const revision = HASHED.test(name)
        ? null
        : createHash('sha256').update(source.buffer()).digest('hex').slice(0, 32)
      return { url: base + name, revision }
    })
}

/** Compiles the project's service worker, with the built files as `self.__WB_MANIFEST`. */
export default class ServiceWorkerPlugin {
  readonly options: Options

  constructor(options: Options) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { DefinePlugin, EntryPlugin } = compiler.webpack
    const { source, base } = this.options
    const entry = { name: 'service-worker', filename: FILENAME, chunkLoading: 'import-scripts' }
    new EntryPlugin(compiler.context, source, entry).apply(compiler)
    // A function can be declared at the end of the file, which keeps the source map true.
    new DefinePlugin({ 'self.__WB_MANIFEST': `${LIST_FUNCTION}()` }).apply(compiler)
    afterHashing(compiler, { name: 'react-scripts:service-worker', step: 5 }, (compilation) => {
      const code = compilation.getAsset(FILENAME)?.source.source().toString()
      if (code === undefined) return
      const list = `\nfunction ${LIST_FUNCTION}(){return ${JSON.stringify(listPrecache(compilation, base))}}`
      const whole = code.replace(/\n\/\/# sourceMappingURL=\S+\s*$|$/, (end) => list + end)
      putAsset(compilation, FILENAME, whole)
    })
  }
}
