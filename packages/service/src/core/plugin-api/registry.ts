import { callAs } from '../problems/blame.ts'
import type { Chain, ChainFunction, RawConfigChange } from '../types/chain.ts'
import type { CommandHandler, CommandHelp } from '../types/commands.ts'
import type { DevServerSetup } from '../types/dev-server.ts'
import type { Engine } from '../types/engine.ts'
import type { HookName, Hooks } from '../types/hooks.ts'
import type { CliOptionDefinition, UserConfigDefinition } from '../types/options.ts'

/** Who registered something: a plugin, or the user's config file. */
export type Owner = { plugin: string } | { configFile: string }

type Owned<T> = T & { owner: Owner }

export type Command = Owned<{ name: string; help: CommandHelp; run: CommandHandler }>

/** A change to the chain of one task, or of all. */
export type ChainStep = Owned<{
  task?: string
  change: ChainFunction
  /** The API member that it came through, unless that is `chainWebpack`. */
  via?: string
  /** The registered key, or `--flag`, that it applies. */
  option?: string
}>

/**
 * A task starts from a ready `chain`, from its `base` or from nothing, and `steps` go on from
 * there.
 */
export type Task = Owned<{ chain?: Chain; base?: string; steps: ChainStep[] }>

export type RawStep = Owned<{ change: RawConfigChange }>

/** Everything that plugins have registered, in order. */
export interface Registry {
  commands: Map<string, Command>
  tasks: Map<string, Task>
  cancelledTasks: Map<string, { task: Task; steps: ChainStep[] }>
  engines: Map<string, Owned<{ engine: Engine }>>
  cacheableLoaders: (string | RegExp)[]
  configKeys: Map<string, Owned<UserConfigDefinition>>
  cliOptions: Map<string, Owned<CliOptionDefinition>>
  /** What registered keys and flags do to a chain. These run before `chainSteps`. */
  optionSteps: ChainStep[]
  chainSteps: ChainStep[]
  rawSteps: RawStep[]
  devServerSetups: Owned<{ setup: DevServerSetup }>[]
  listeners: Owned<{ name: HookName; listener: (details: never) => unknown }>[]
}

export function createRegistry(): Registry {
  return {
    commands: new Map(),
    tasks: new Map(),
    cancelledTasks: new Map(),
    engines: new Map(),
    cacheableLoaders: [],
    configKeys: new Map(),
    cliOptions: new Map(),
    optionSteps: [],
    chainSteps: [],
    rawSteps: [],
    devServerSetups: [],
    listeners: [],
  }
}

export const HOOK_NAMES: string[] = Object.keys({
  beforeConfig: true,
  afterConfig: true,
  beforeCompile: true,
  beforeEmit: true,
  afterCompile: true,
  afterBuild: true,
  beforeDevServer: true,
  afterDevServer: true,
  closeDevServer: true,
  eject: true,
  error: true,
} satisfies Record<HookName, true>)

export async function callHook<Name extends HookName>(
  registry: Registry,
  name: Name,
  details: Hooks[Name],
): Promise<void> {
  for (const entry of registry.listeners) {
    if (entry.name === name) await callAs(entry.owner, () => entry.listener(details as never))
  }
}
