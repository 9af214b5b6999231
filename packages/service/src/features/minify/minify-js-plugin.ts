import type { JsMinifyOptions } from '@swc/core'
import type { Compiler } from 'webpack'
import { minifyAssets } from './minify-assets.ts'

export default class MinifyJsPlugin {
  readonly options: JsMinifyOptions

  constructor({ minimizerOptions = {} }: { minimizerOptions?: JsMinifyOptions } = {}) {
    this.options = minimizerOptions
  }

  apply(compiler: Compiler): void {
    minifyAssets(compiler, {
      name: 'tool:minify-js',
      test: /\.[cm]?js(\?|$)/,
      options: this.options,
      minify: async (_, code, sourceMap) => {
        const { minify } = await import('@swc/core')
        const defaults = { compress: true, mangle: true, module: 'unknown' } as const
        return minify(code, { ...defaults, ...this.options, sourceMap })
      },
    })
  }
}
