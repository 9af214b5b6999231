export { ENTRY, MINIMIZER, PLUGIN, RULE, TASK, USE } from './chain/chain-names.ts'
export { defineConfig } from './config/define-config.ts'
export { createService } from './project/create-service.ts'
export type { Chain, ChainFunction, RawConfig, ResolvedTask } from './types/chain.ts'
export type { CommandArgs, CommandHelp } from './types/commands.ts'
export type { DevServerApp, DevServerOptions, DevServerSetup } from './types/dev-server.ts'
export type { DevServerClass, Engine, EngineModule } from './types/engine.ts'
export type { Ejection, Hooks } from './types/hooks.ts'
export type {
  PageOptions,
  ProjectOptions,
  UserConfig,
  UserConfigFunction,
} from './types/options.ts'
export type { PluginAPI, ServiceContext } from './types/plugin-api.ts'
export type { PluginExports, ServicePlugin } from './types/plugin.ts'
export type { ProxyRule } from './types/proxy.ts'
export type { Service, ServiceOptions } from './types/service.ts'
