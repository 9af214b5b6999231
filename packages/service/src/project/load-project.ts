import path from 'node:path'
import {
  findPluginId,
  findProjectRoot,
  orderPlugins,
  readManifest,
  ToolError,
  type Logger,
} from '@tool/shared-utils'
import { findAlias } from '../cli/command-options.ts'
import { readCommandLine, type CommandLine } from '../cli/read-command-line.ts'
import { forgetUserFiles } from '../config/import-user-file.ts'
import { loadConfig } from '../config/load-config.ts'
import { applyEnv, type AppliedEnv } from '../env/apply-env.ts'
import { callAs } from '../plugins/blame.ts'
import { builtInPlugins } from '../plugins/built-in-plugins.ts'
import { createPluginAPI } from '../plugins/create-plugin-api.ts'
import { addListedPlugins, loadPackagePlugins, type LoadedPlugin } from '../plugins/load-plugins.ts'
import {
  chooseDefaultMode,
  chooseEnvFiles,
  chooseNodeEnv,
  haveSameEnvRules,
} from '../plugins/plugin-choices.ts'
import { createRegistry, type Registry } from '../plugins/registry.ts'
import type { ProjectOptions, UserConfig } from '../types/options.ts'
import type { PluginAPI, ServiceContext } from '../types/plugin-api.ts'
import { settleRegistry } from './settle-registry.ts'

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

function checkRequires(plugins: readonly LoadedPlugin[]): void {
  const ids = plugins.map(({ id }) => id)
  for (const { id, requires = [] } of plugins) {
    const missing = requires.find((name) => !findPluginId(name, ids))
    if (missing === undefined) continue
    throw new ToolError(`${id} needs the plugin "${missing}", which is not loaded.`, {
      code: 'PLUGIN_REQUIRED',
      plugin: id,
      hint: `Run: tool add ${missing}`,
    })
  }
}

/** The file that `--config` names, unless it is for a plugin. */
function ownConfigFile(given: string | undefined, cwd: string, plugins: readonly LoadedPlugin[]) {
  if (given === undefined) return undefined
  const isTaken = plugins.some(({ takesConfigFlag }) => takesConfigFlag)
  const isOurs = !isTaken || path.basename(given).startsWith('tool.config.')
  return isOurs ? path.resolve(cwd, given) : undefined
}

/** Env files, then the user's config, then plugins. `files` collects what is read on the way. */
export async function loadProject(
  request: ProjectRequest,
  files: Set<string> = new Set(),
): Promise<Project> {
  const commandLine = readCommandLine(request.argv)
  const typed = commandLine.command
  const command = request.command ?? (typed === 'start' ? 'serve' : typed)
  const root = findProjectRoot(request.cwd) ?? path.resolve(request.cwd)
  const pkg = request.builtInsOnly ? {} : (readManifest(root) ?? {})
  const source = {
    root,
    pkg,
    useCache: commandLine.args.cache !== false,
    skip: commandLine.skipPlugins,
    files,
  }
  const packages = await loadPackagePlugins(source)
  const defaultModeOf = (plugins: readonly LoadedPlugin[]): string | undefined =>
    chooseDefaultMode([...builtInPlugins, ...plugins], [command, typed], root)

  let env: AppliedEnv | undefined
  async function loadWith(known: readonly LoadedPlugin[]) {
    const defaultMode = defaultModeOf(known)
    const mode = commandLine.mode ?? defaultMode ?? 'development'
    env?.withdraw()
    env = applyEnv({
      root: request.builtInsOnly ? undefined : root,
      mode,
      defaultMode,
      names: chooseEnvFiles(known, mode),
      nodeEnv: (given) => chooseNodeEnv(known, { mode, given, pkg }),
      files,
    })
    const file = ownConfigFile(commandLine.config, request.cwd, packages)
    const given = request.builtInsOnly ? {} : request.config
    const config = await loadConfig({ ...source, file, given, command, mode })
    const plugins = await addListedPlugins(packages, config.options.plugins, source)
    return { ...config, mode, defaultMode, plugins, env }
  }

  try {
    let loaded = await loadWith(packages)
    // A plugin that only the config names may still choose the mode, or the env rules.
    if (
      defaultModeOf(loaded.plugins) !== loaded.defaultMode ||
      !haveSameEnvRules(loaded.plugins, packages)
    ) {
      forgetUserFiles(files)
      loaded = await loadWith(loaded.plugins)
    }
    checkRequires(loaded.plugins)
    const plugins = [...builtInPlugins, ...orderPlugins(loaded.plugins)]
    const project: Project = {
      commandLine,
      context: {
        root,
        command,
        mode: loaded.mode,
        isProduction: loaded.env.nodeEnv === 'production',
        args: { ...commandLine.args },
        pkg: source.pkg,
        env: loaded.env.variables,
        configFiles: files,
      },
      options: loaded.options,
      configFile: loaded.configFile,
      registry: createRegistry(),
      logger: request.logger,
      pluginIds: plugins.map(({ id }) => id),
      apis: new Map(),
      reload: () => reloadProject(request, files, loaded.env),
      close: loaded.env.withdraw,
    }
    const isAskedWhy = command === 'inspect' && 'why' in commandLine.args
    const journal = isAskedWhy
      ? (await import('../inspect/why/journal.ts')).startJournal(project)
      : undefined
    for (const plugin of plugins) {
      const api = createPluginAPI(project, plugin)
      journal?.watch(api)
      project.apis.set(plugin.id, api)
      await callAs({ plugin: plugin.id }, () => plugin.apply?.(api, project.options))
      journal?.note(plugin.id)
    }
    // Aliases are known only now, and the mode, the config and the plugins all depend on the name.
    const { name } =
      project.registry.commands.get(typed) ?? findAlias(project.registry, typed) ?? {}
    if (name !== undefined && name !== command && request.command === undefined) {
      forgetUserFiles(files)
      loaded.env.withdraw()
      return await loadProject({ ...request, command: name }, files)
    }
    await settleRegistry(project)
    return project
  } catch (error) {
    env?.withdraw()
    throw error
  }
}

async function reloadProject(request: ProjectRequest, oldFiles: Set<string>, oldEnv: AppliedEnv) {
  const files = new Set<string>()
  forgetUserFiles(oldFiles)
  oldEnv.withdraw()
  try {
    return await loadProject(request, files)
  } catch (error) {
    for (const file of files) oldFiles.add(file)
    oldEnv.restore()
    throw error
  }
}
