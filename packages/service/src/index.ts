export { ENTRY, MINIMIZER, PLUGIN, RULE, TASK, USE } from './core/chain/chain-names.ts'
export { defineConfig } from './core/config/define-config.ts'
export { createService } from './bin/create-service.ts'
export type { Chain, ChainFunction, RawConfig, ResolvedTask } from './core/types/chain.ts'
export type { CommandArgs, CommandHelp } from './core/types/commands.ts'
export type { DevServerApp, DevServerOptions, DevServerSetup } from './core/types/dev-server.ts'
export type {
  DevServerClass,
  Engine,
  EngineCache,
  EngineEjection,
  EngineModule,
} from './core/types/engine.ts'
export type { Ejection, Hooks } from './core/types/hooks.ts'
export type {
  PageOptions,
  ProjectOptions,
  UserConfig,
  UserConfigFunction,
} from './core/types/options.ts'
export type { PluginAPI, ServiceContext } from './core/types/plugin-api.ts'
export type { PluginExports, ServicePlugin } from './core/types/plugin-api.ts'
export type { ProxyRule } from './core/types/dev-server.ts'
export type { Service, ServiceOptions } from './core/types/service.ts'
