import type { Chain, ChainFunction, RawConfigChange } from '../types/chain.ts'
import type { CommandHandler, CommandHelp } from '../types/commands.ts'
import type { DevServerSetup } from '../types/dev-server.ts'
import type { Engine } from '../types/engine.ts'
import type { HookName } from '../types/hooks.ts'
import type { CliOptionDefinition, UserConfigDefinition } from '../types/options.ts'

/** Who registered something: a plugin, or the user's config file. */
export type Owner = { plugin: string } | { configFile: string }

type Owned<T> = T & { owner: Owner }

export type Command = Owned<{ name: string; help: CommandHelp; run: CommandHandler }>

/** Everything that plugins have registered, in order. */
export interface Registry {
  commands: Map<string, Command>
  tasks: Map<string, Owned<{ chain?: Chain | ChainFunction }>>
  cancelledTasks: Set<string>
  engines: Map<string, Owned<{ engine: Engine }>>
  configKeys: Map<string, Owned<UserConfigDefinition>>
  cliOptions: Map<string, Owned<CliOptionDefinition>>
  /** What registered keys and flags do to a chain. These run before `chainSteps`. */
  optionSteps: Owned<{ task?: string; change: ChainFunction }>[]
  chainSteps: Owned<{ task?: string; change: ChainFunction }>[]
  rawSteps: Owned<{ change: RawConfigChange }>[]
  devServerSetups: Owned<{ setup: DevServerSetup }>[]
  listeners: Owned<{ name: HookName; listener: (details: never) => unknown }>[]
}

export function createRegistry(): Registry {
  return {
    commands: new Map(),
    tasks: new Map(),
    cancelledTasks: new Set(),
    engines: new Map(),
    configKeys: new Map(),
    cliOptions: new Map(),
    optionSteps: [],
    chainSteps: [],
    rawSteps: [],
    devServerSetups: [],
    listeners: [],
  }
}
