import path from 'node:path'
import {
  findPluginId,
  findProjectRoot,
  orderPlugins,
  readManifest,
  ToolError,
} from '@tool/shared-utils'
import { findAlias } from '../command-line/command-options.ts'
import { readCommandLine, type CommandLine } from '../command-line/read-command-line.ts'
import { loadConfig } from '../config/load-config.ts'
import { applyEnv, type AppliedEnv } from '../env/load-env-files.ts'
import { createPluginAPI } from '../plugin-api/create-plugin-api.ts'
import { createRegistry } from '../plugin-api/registry.ts'
import { addListedPlugins, loadPackagePlugins, type LoadedPlugin } from '../plugins/load-plugins.ts'
import {
  chooseDefaultMode,
  chooseEnvFiles,
  chooseNodeEnv,
  haveSameEnvRules,
} from '../plugins/plugin-choices.ts'
import { callAs } from '../problems/blame.ts'
import { forgetUserFiles } from '../user-files/forget-user-files.ts'
import { hideFormatWarning } from '../user-files/reload-address.ts'
import { finishRegistry } from './finish-registry.ts'
import type { Project, ProjectRequest } from './project.ts'

/** A project as its files describe it. No plugin has run yet, but `env` is in `process.env`. */
interface ProjectInputs extends Pick<Project, 'context' | 'options' | 'configFile'> {
  /** In the order in which they are to run. */
  plugins: LoadedPlugin[]
  env: AppliedEnv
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

/** Reads the env files, then the config, then the plugins that it lists. `files` collects them. */
async function readProject(
  request: ProjectRequest,
  commandLine: CommandLine,
  files: Set<string>,
): Promise<ProjectInputs> {
  const { command: typed, args, skipPlugins: skip } = commandLine
  const command = request.command ?? (typed === 'start' ? 'serve' : typed)
  const root = findProjectRoot(request.cwd) ?? path.resolve(request.cwd)
  const pkg = request.builtInsOnly ? {} : (readManifest(root) ?? {})
  const source = { root, pkg, useCache: args.cache !== false, skip, files }
  const packages = await loadPackagePlugins(source)
  const defaultModeOf = (plugins: readonly LoadedPlugin[]): string | undefined =>
    chooseDefaultMode([...request.builtIns.plugins, ...plugins], [command, typed], root)

  let env: AppliedEnv | undefined
  async function readWith(known: readonly LoadedPlugin[]) {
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
    let read = await readWith(packages)
    // A plugin that only the config names may still choose the mode, or the env rules.
    if (
      defaultModeOf(read.plugins) !== read.defaultMode ||
      !haveSameEnvRules(read.plugins, packages)
    ) {
      forgetUserFiles(files)
      read = await readWith(read.plugins)
    }
    checkRequires(read.plugins)
    const context = {
      root,
      command,
      mode: read.mode,
      isProduction: read.env.nodeEnv === 'production',
      args: { ...args },
      pkg,
      env: read.env.variables,
      configFiles: files,
    }
    return {
      ...read,
      context,
      plugins: [...request.builtIns.plugins, ...orderPlugins(read.plugins)],
    }
  } catch (error) {
    env?.withdraw()
    throw error
  }
}

async function runPlugins(project: Project, plugins: LoadedPlugin[]): Promise<void> {
  const observer = await project.builtIns.createObserver(project)
  for (const plugin of plugins) {
    const api = createPluginAPI(project, plugin)
    observer?.beforePlugin(api)
    project.apis.set(plugin.id, api)
    await callAs({ plugin: plugin.id }, () => plugin.apply?.(api, project.options))
    observer?.afterPlugin(plugin.id)
  }
}

/** Reads a project and runs its plugins. `files` collects what is read on the way. */
export async function loadProject(
  request: ProjectRequest,
  files: Set<string> = new Set(),
): Promise<Project> {
  hideFormatWarning()
  const commandLine = readCommandLine(request.argv)
  const { context, options, configFile, plugins, env } = await readProject(
    request,
    commandLine,
    files,
  )
  const registry = createRegistry()
  const project: Project = {
    builtIns: request.builtIns,
    commandLine,
    context,
    options,
    configFile,
    registry,
    logger: request.logger,
    pluginIds: plugins.map(({ id }) => id),
    apis: new Map(),
    reload: () => reloadProject(request, files, env),
    close: env.withdraw,
  }
  try {
    await runPlugins(project, plugins)
    // Aliases are known only now, and the mode, the config and the plugins all depend on the name.
    const typed = commandLine.command
    const { name } = registry.commands.get(typed) ?? findAlias(registry, typed) ?? {}
    if (name !== undefined && name !== context.command && request.command === undefined) {
      forgetUserFiles(files)
      env.withdraw()
      return await loadProject({ ...request, command: name }, files)
    }
    await finishRegistry(project)
    return project
  } catch (error) {
    env.withdraw()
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
