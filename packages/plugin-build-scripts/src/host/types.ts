import type { Callback, Settings } from '@tool/compat'
import type { Chain, EngineModule } from '@tool/service'

export type Command = 'start' | 'build' | 'test'

/** The `context` that a build-scripts plugin gets. */
export interface Context {
  command: Command
  commandArgs: Settings
  rootDir: string
  userConfig: Settings
  originalUserConfig: Settings
  pkg: object
  configFilePath: string | undefined
  webpack: EngineModule
  extendsPluginAPI: { webpack: EngineModule }
}

export interface BuildPlugin {
  name?: string
  pluginPath?: string
  options?: unknown
  setup: Callback
}

/** Version 2 takes any value as a task's config. A chain and a plain webpack config can be built. */
export type TaskConfig = Chain | Settings

export interface Task {
  name: string
  config: TaskConfig
  /** Version 1's name for `config`. */
  readonly chainConfig: TaskConfig
  modifyFunctions: Callback[]
}

/** A config key or a flag. */
export interface Registration {
  name: string
  /** The plugin that registered it. */
  owner: string
  validation?: string | Callback
  defaultValue?: unknown
  commands?: string[]
  ignoreTasks?: (string | RegExp)[]
  configWebpack?: Callback
  setConfig?: Callback
}

export type RegistrationKind = 'userConfig' | 'cliOption'

export interface Owned {
  owner: string
  run: Callback
}

/** All that the project's plugins have registered. */
export interface Host {
  context: Context
  plugins: BuildPlugin[]
  tasks: Task[]
  cancelled: Set<string>
  registrations: Record<RegistrationKind, Record<string, Registration>>
  registrationChanges: (Owned & { kind: RegistrationKind; name?: string })[]
  configChanges: (Owned & { task?: string; mayReplace: boolean })[]
  jestChanges: Owned[]
  listeners: (Owned & { hook: string; enforce?: unknown })[]
  values: Map<unknown, unknown>
  methods: Map<string, { run: Callback; wantsCaller: boolean }>
}
