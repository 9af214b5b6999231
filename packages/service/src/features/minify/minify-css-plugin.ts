import type { Compiler } from 'webpack'
import { minifyAssets } from './minify-assets.ts'

interface Options {
  /** Browsers with their oldest version, such as `safari 16.4`. */
  targets?: string[]
}

export default class MinifyCssPlugin {
  readonly options: Options

  constructor({ minimizerOptions = {} }: { minimizerOptions?: Options } = {}) {
    this.options = minimizerOptions
  }

  apply(compiler: Compiler): void {
    const browsers = (this.options.targets ?? []).map((item) => item.replace(/^ios /, 'ios_saf '))
    minifyAssets(compiler, {
      name: 'tool:minify-css',
      test: /\.css(\?|$)/,
      options: this.options,
      minify: async (filename, css, sourceMap) => {
        const { transform, browserslistToTargets } = await import('lightningcss')
        const { code, map } = transform({
          // Browsers ignore a rule that they cannot parse, and old libraries rely on that.
          errorRecovery: true,
          ...this.options,
          filename,
          code: Buffer.from(css),
          minify: true,
          sourceMap,
          targets: browserslistToTargets(browsers),
        })
        return { code: code.toString(), map: map?.toString() }
      },
    })
  }
}
