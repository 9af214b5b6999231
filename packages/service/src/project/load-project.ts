import { findAlias } from '../cli/command-options.ts'
import { readCommandLine } from '../cli/read-command-line.ts'
import { forgetUserFiles } from '../config/forget-user-files.ts'
import { hideFormatWarning } from '../config/hide-format-warning.ts'
import type { AppliedEnv } from '../env/apply-env.ts'
import { callAs } from '../plugins/blame.ts'
import { createPluginAPI } from '../plugins/create-plugin-api.ts'
import type { LoadedPlugin } from '../plugins/load-plugins.ts'
import { createRegistry } from '../plugins/registry.ts'
import type { Project, ProjectRequest } from './project.ts'
import { readProject } from './read-project.ts'
import { settleRegistry } from './settle-registry.ts'

async function runPlugins(project: Project, plugins: LoadedPlugin[]): Promise<void> {
  const isAskedWhy = project.context.command === 'inspect' && 'why' in project.commandLine.args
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
    await settleRegistry(project)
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
