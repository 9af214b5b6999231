import type { Compiler } from '@tool/compat'

type Globals = Record<string, string | string[]>

/** The running engine's own ProvidePlugin, behind one module path. */
export default class ProvidePlugin {
  readonly globals: Globals

  constructor(globals: Globals) {
    this.globals = globals
  }

  apply(compiler: Compiler): void {
    new compiler.webpack.ProvidePlugin(this.globals).apply(compiler)
  }
}
