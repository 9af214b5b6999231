import { messageOf, toToolError, type Logger } from '@tool/shared-utils'
import { findCommand } from '../command-line/command-options.ts'
import type { CommandLine } from '../command-line/read-command-line.ts'
import { callHook, type Registry } from '../plugin-api/registry.ts'
import type { LoadedPlugin } from '../plugins/load-plugins.ts'
import { callAs } from '../problems/blame.ts'
import type { EngineEjection } from '../types/engine.ts'
import type { ProjectOptions, UserConfig } from '../types/options.ts'
import type { PluginAPI, ServiceContext } from '../types/plugin-api.ts'

/** Follows what each plugin does as it runs. */
export interface PluginObserver {
  beforePlugin: (api: PluginAPI) => void
  afterPlugin: (id: string) => void
}

/** An engine that comes as an official plugin, and is the default once that plugin is installed. */
export interface OfficialEngine {
  name: string
  plugin: string
  /** For versions of the plugin that do not give `eject` to `registerEngine`. */
  fallbackEject: EngineEjection
}

/** What the service ships besides its core. The core is given these, and imports none of them. */
export interface BuiltIns {
  /** They run before all others, and use the same API. */
  plugins: LoadedPlugin[]
  officialEngines: OfficialEngine[]
  createObserver: (project: Project) => Promise<PluginObserver | undefined>
}

/** What to load a project for. */
export interface ProjectRequest {
  builtIns: BuiltIns
  cwd: string
  argv: string[]
  logger: Logger
  /** Takes the place of the config file. */
  config?: UserConfig
  /** Reads no file of the project. */
  builtInsOnly?: boolean
  /** The command's own name, once a first load has shown that `argv` holds an alias. */
  command?: string
}

/** A project whose plugins have all run. */
export interface Project {
  builtIns: BuiltIns
  commandLine: CommandLine
  context: ServiceContext
  options: ProjectOptions
  /** Where the config came from, as messages name it. */
  configFile: string
  registry: Registry
  logger: Logger
  pluginIds: string[]
  /** By plugin id. */
  apis: Map<string, PluginAPI>
  reload: () => Promise<Project>
  close: () => void
}

/** Runs the project's command, and returns its exit code. A failure reaches the error hook. */
export async function runCommand({
  context,
  commandLine,
  registry,
  logger,
}: Project): Promise<number> {
  const { owner, run } = findCommand(registry, context.command)
  try {
    const result = await callAs(owner, () => run(context.args, commandLine.rawArgs))
    return typeof result === 'number' ? result : 0
  } catch (thrown) {
    const error = toToolError(thrown)
    await callHook(registry, 'error', { error }).catch((failure: unknown) =>
      logger.warn(`An error hook failed too: ${messageOf(failure)}`),
    )
    throw error
  }
}
