import type { Compiler, DefinePlugin as EngineDefinePlugin } from 'webpack'

type Definitions = ConstructorParameters<typeof EngineDefinePlugin>[0]

/** The running engine's own DefinePlugin, behind one module path. */
export default class DefinePlugin {
  readonly definitions: Definitions

  constructor(definitions: Definitions) {
    this.definitions = definitions
  }

  apply(compiler: Compiler): void {
    new compiler.webpack.DefinePlugin(this.definitions).apply(compiler)
  }
}
