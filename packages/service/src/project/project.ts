import type { Logger } from '@tool/shared-utils'
import type { CommandLine } from '../cli/read-command-line.ts'
import type { Registry } from '../plugins/registry.ts'
import type { ProjectOptions, UserConfig } from '../types/options.ts'
import type { PluginAPI, ServiceContext } from '../types/plugin-api.ts'

/** What to load a project for. */
export interface ProjectRequest {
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
