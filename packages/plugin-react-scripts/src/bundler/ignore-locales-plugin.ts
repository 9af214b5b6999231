import type { Compiler } from '@tool/compat'

/** Leaves out the locales of Moment.js, but for those that the app imports itself. */
export default class IgnoreLocalesPlugin {
  apply(compiler: Compiler): void {
    const pattern = { resourceRegExp: /^\.\/locale$/, contextRegExp: /moment$/ }
    new compiler.webpack.IgnorePlugin(pattern).apply(compiler)
  }
}
