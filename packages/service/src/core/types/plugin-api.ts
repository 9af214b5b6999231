import type { Logger, Manifest } from '@tool/shared-utils'
import type { MultiStats, Stats } from 'webpack'
import type Config from 'webpack-chain'
import type { Chain, ChainFunction, RawConfig, RawConfigChange, ResolvedTask } from './chain.ts'
import type {
  CommandArgs,
  CommandHandler,
  CommandHelp,
  CommandInfo,
  CommandWrapper,
} from './commands.ts'
import type { DevServerSetup } from './dev-server.ts'
import type { Bundler, CompileProblems, Engine } from './engine.ts'
import type { HookListener, HookName, Hooks } from './hooks.ts'
import type { CliOptionDefinition, ProjectOptions, UserConfigDefinition } from './options.ts'

/** An environment variable of this run. */
export interface EnvVariable {
  /** With its references expanded. */
  value: string
  /** The env file that it came from, `shell`, or `mode <name>` for `NODE_ENV`. */
  source: string
}

/** Facts about this run. */
export interface ServiceContext {
  /** The folder of the project's package.json. */
  root: string
  /** The command's own name, also when it was called by an alias. */
  command: string
  /** From `--mode`, else the default of the command. */
  mode: string
  /** True when the output is optimised, that is when `NODE_ENV` is `production`. */
  isProduction: boolean
  /** The command line. Flags that plugins add have their defaults once all plugins have run. */
  args: CommandArgs
  /** The project's package.json. */
  pkg: Manifest
  /** The variables named in env files, and the `TOOL_APP_*` ones of the shell. */
  env: Record<string, EnvVariable>
  /** Files that shape the config, whether they exist or not. Add yours: `serve` restarts on them. */
  configFiles: Set<string>
}

/** Messages to and from UI plugins. They go nowhere unless `tool ui` runs this command. */
export interface UiChannel {
  /** Whether `tool ui` runs this command. */
  readonly connected: boolean
  /** Sends plain data of up to 1 MB to the listeners of `ipcOn`. */
  send(message: unknown): void
  /** Listens to `ipcSend`. Returns a function that stops listening. */
  on(listener: (message: unknown) => void): () => void
}

/** What a plugin can do. Each plugin has its own, and every member works when destructured. */
export interface PluginAPI {
  /** The plugin's package name or path. */
  readonly id: string
  /** The version of `@tool/service`. */
  readonly version: string
  /** What the config gave as `[name, options]`, else an empty object. */
  readonly options: unknown
  /** Facts about this run. */
  readonly context: ServiceContext
  /** The object that the plugin got as its second argument. */
  readonly projectOptions: ProjectOptions
  /** Prints to the terminal. Under `--json` it writes to stderr only. */
  readonly logger: Logger
  /** Messages to and from UI plugins. */
  readonly ui: UiChannel
  /** Fails unless the service matches a semver range or a major version. */
  assertVersion(range: string | number): void
  /** An absolute path from the project's root. */
  resolve(...segments: string[]): string
  /** The project's root. */
  getCwd(): string
  /** Whether a plugin is loaded, by full or short name. */
  hasPlugin(name: string): boolean

  /** Changes the chain of every task. */
  chainWebpack(change: ChainFunction): void
  /** Changes the chain of one task, and of the tasks that extend it. */
  chainWebpack(task: string, change: ChainFunction): void
  /** Changes the plain config of every task, after all chain functions. */
  configureWebpack(change: RawConfigChange): void
  /** Adds middleware to the dev server. */
  configureDevServer(setup: DevServerSetup): void
  /** A new chain with every chain function applied. Default: the first selected task. */
  resolveChainableWebpackConfig(task?: string): Chain
  /** The final config of a task, or of a chain that you have changed. */
  resolveWebpackConfig(from?: string | Chain): RawConfig
  /** The engine's `name` and plugin classes. Read the classes inside a config function. */
  readonly bundler: Bundler

  /** Adds a command that takes any flag. */
  registerCommand(name: string, run: CommandHandler): void
  /** Adds a command with its help, which also declares its flags. */
  registerCommand(name: string, help: CommandHelp, run: CommandHandler): void
  /** Runs code around a command that is registered already. `help` is merged into its own. */
  wrapCommand(name: string, wrap: CommandWrapper, help?: CommandHelp): void
  /** Adds a named build, from a chain or from a function that fills an empty one. */
  registerTask(name: string, chain?: Config | ChainFunction): void
  /** Adds a build that starts from the rules of another task, without its entries and pages. */
  registerTask(name: string, from: { extends: string }, change?: ChainFunction): void
  /** Takes a task away, with the changes made to it by name. The name is free again. */
  cancelTask(name: string): void
  /** Adds a config key, or a list of them. */
  registerUserConfig<Value>(key: UserConfigDefinition<Value> | UserConfigDefinition[]): void
  /** Sets a key of the config, such as `devServer.port`. */
  modifyUserConfig(key: string, value: unknown): void
  /** Runs a function that changes the config, or returns keys to set. */
  modifyUserConfig(change: (options: ProjectOptions) => Partial<ProjectOptions> | void): void
  /** Adds a flag to commands, or a list of them. */
  registerCliOption<Value>(flag: CliOptionDefinition<Value> | CliOptionDefinition[]): void
  /** Adds a bundler that `--engine` can choose. */
  registerEngine(engine: Engine): void
  /**
   * Lets the cache reuse a loader's results in later runs. They must depend only on the source, the
   * loader's options and the files that it declares. Takes a package name, the absolute path of a
   * file or folder, a pattern for the loader's path with forward slashes, or a list of these.
   */
  registerCacheableLoader(loader: string | RegExp | (string | RegExp)[]): void
  /** Listens to a hook. */
  onHook<Name extends HookName>(name: Name, listener: HookListener<Name>): void

  // The rest is for plugins that write a command like `build` or `serve`.

  /** Runs another command on this project as it now is, in the same mode. Gives its exit code. */
  runCommand(name: string, args?: Partial<CommandArgs>): Promise<number>
  /** The engine in use. */
  getEngine(): Engine
  /** The names of all tasks, whatever `--task` says. */
  listTasks(): string[]
  /** Every command, with all the flags that it takes. */
  listCommands(): CommandInfo[]
  /** The config keys that plugins have registered. */
  listConfigKeys(): UserConfigDefinition[]
  /** What plugins gave to `registerCacheableLoader`. */
  listCacheableLoaders(): (string | RegExp)[]
  /** What plugins gave to `configureDevServer`. */
  listDevServerSetups(): DevServerSetup[]
  /** The final configs of the selected tasks. Calls `beforeConfig` and `afterConfig`. */
  resolveTasks(): Promise<ResolvedTask[]>
  /** Runs a hook's listeners in turn. */
  callHook<Name extends HookName>(name: Name, details: Hooks[Name]): Promise<void>
  /** A compilation's errors and warnings in short form. */
  describeProblems(stats: Stats | MultiStats): CompileProblems
  /**
   * Reads env files, config and plugins afresh, and gives this plugin's new API. If that fails,
   * this API stays usable, and `context.configFiles` gains the files that were tried.
   */
  reload(): Promise<PluginAPI>
}

/**
 * What a plugin's module may export beside its function, or set as properties of that function.
 * The service reads these before any plugin runs.
 */
export interface PluginExports {
  /** Plugins to run after, if they are there. */
  after?: readonly string[]
  /** Plugins to run before, if they are there. */
  before?: readonly string[]
  /** Plugins that must be there. They run first. */
  requires?: readonly string[]
  /** The mode of each command when `--mode` is not given, or a function of the project's root. */
  defaultModes?: Record<string, string> | ((root: string) => Record<string, string>)
  /** The env files of a mode, lowest priority first. The last plugin that has this decides. */
  envFiles?: (mode: string) => string[]
  /**
   * Chooses `NODE_ENV`, or returns nothing to keep the service's rule. `given` is the value of the
   * shell, else of the env files. The last plugin that has this decides.
   */
  nodeEnv?: (run: { mode: string; given: string | undefined; pkg: Manifest }) => string | undefined
  /**
   * Leaves `--config` to this plugin, unless it names a `tool.config.*` file. It counts only in a
   * dependency, since other plugins load after the config.
   */
  takesConfigFlag?: boolean
}

/** A plugin's service entry. It may be async. */
export interface ServicePlugin extends PluginExports {
  (api: PluginAPI, projectOptions: ProjectOptions): unknown
}
