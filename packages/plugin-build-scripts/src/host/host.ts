import type { Callback, Settings } from '@tool/compat'
import type { Chain, EngineModule } from '@tool/service'
import { blamePlugin } from '@tool/shared-utils'

export type Command = 'start' | 'build' | 'test'

/** The `context` that a build-scripts plugin gets. */
interface Context {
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
type TaskConfig = Chain | Settings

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

/** Runs a plugin's code, so that a failure names that plugin. */
export async function callPlugin<T>(owner: string, call: () => T): Promise<Awaited<T>> {
  try {
    return await call()
  } catch (error) {
    throw blamePlugin(owner, error)
  }
}

const rank = ({ enforce }: { enforce?: unknown }): number =>
  enforce === 'pre' ? -1 : enforce === 'post' ? 1 : 0

export async function applyHook(host: Host, hook: string, details: Settings): Promise<void> {
  const listeners = host.listeners.filter((listener) => listener.hook === hook)
  for (const { owner, run } of listeners.sort((a, b) => rank(a) - rank(b))) {
    await callPlugin(owner, () => run(details))
  }
}

/** True for a whole chain from any copy of webpack-chain, and not for a rule or other part. */
export const isChain = (value: unknown): value is Chain =>
  typeof value === 'object' && value !== null && 'toConfig' in value && 'entryPoints' in value

const BUILT_IN_FLAGS = {
  port: ['start'],
  host: ['start'],
  disableAsk: ['start'],
  config: ['start', 'build', 'test'],
}

export function createHost(context: Context, plugins: BuildPlugin[]): Host {
  const flags = Object.entries(BUILT_IN_FLAGS).map(([name, commands]): [string, Registration] => [
    name,
    { name, commands, owner: 'build-scripts' },
  ])
  return {
    context,
    plugins,
    tasks: [],
    cancelled: new Set(),
    registrations: { userConfig: {}, cliOption: Object.fromEntries(flags) },
    registrationChanges: [],
    configChanges: [],
    jestChanges: [],
    listeners: [],
    values: new Map(),
    methods: new Map(),
  }
}

export const createTask = (name: string, config: TaskConfig): Task => ({
  name,
  config,
  get chainConfig() {
    return this.config
  },
  modifyFunctions: [],
})
