import type { EngineModule } from '@tool/service'

export type Compiler = InstanceType<EngineModule['Compiler']>
export type Compilation = InstanceType<EngineModule['Compilation']>

export interface BundlerPlugin {
  apply(compiler: Compiler): void
}

export type PluginClass<Options> = new (options: Options) => BundlerPlugin
