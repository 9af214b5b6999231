import type { Compiler } from 'webpack'
import { toGlobalName } from './to-global-name.ts'

export interface ExternalsOptions {
  /** Packages that stay imports, with their subpaths. */
  packages: string[]
  /** Subpaths of those that are bundled all the same. */
  except?: string[]
  /** The global variable of a request, for a UMD file in a script tag. */
  globals: Record<string, string>
}

// No runtime can import styles or assets, so they are bundled even from an external package.
const NOT_CODE = /\.(css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|woff2?|ttf|otf)(\?|$)/

/** Leaves packages out of a library, in the way that its format needs. */
export default class ExternalsPlugin {
  readonly options: ExternalsOptions

  constructor(options: ExternalsOptions) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { packages, except = [], globals } = this.options
    const { library, module } = compiler.options.output
    const type = module ? 'module-import' : library?.type === 'umd' ? 'umd' : 'commonjs2'
    new compiler.webpack.ExternalsPlugin(type, ({ request = '', dependencyType }, done) => {
      const isListed = packages.some((name) => request === name || request.startsWith(`${name}/`))
      const isFromStyles = dependencyType === 'url' || dependencyType?.startsWith('css')
      const isBundled = isFromStyles || NOT_CODE.test(request) || except.includes(request)
      if (!isListed || isBundled) return done()
      if (type !== 'umd') return done(null, request)
      const root = (globals[request] ?? toGlobalName(request)).split('.')
      done(null, { root, amd: request, commonjs: request, commonjs2: request })
    }).apply(compiler)
  }
}
