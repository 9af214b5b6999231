import type { EngineModule } from '@tool/service'

export type Compiler = InstanceType<EngineModule['Compiler']>

export type Compilation = InstanceType<EngineModule['Compilation']>
