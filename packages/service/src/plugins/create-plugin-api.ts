import path from 'node:path'
import { findPluginId, ToolError } from '@tool/shared-utils'
import { resolveChain, resolveRawConfig } from '../chain/resolve-config.ts'
import { selectTasks } from '../chain/select-tasks.ts'
import { describeCommand, findCommand } from '../cli/command-options.ts'
import { replaceArgs } from '../cli/replace-args.ts'
import { createBundler, selectEngine } from '../engines/select-engine.ts'
import { describeProblems } from '../problems/describe-problems.ts'
import type { Project } from '../project/project.ts'
import { serviceVersion } from '../project/own-files.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { uiChannel } from '../ui/ui-channel.ts'
import { callAs } from './blame.ts'
import { blameMiddleware } from './blame-middleware.ts'
import { callHook } from './call-hook.ts'
import { assertVersion } from './check-version.ts'
import { createRegistrars } from './create-registrars.ts'
import type { LoadedPlugin } from './load-plugins.ts'

export function createPluginAPI(project: Project, plugin: LoadedPlugin): PluginAPI {
  const { context, options, registry, logger } = project
  const selectedTasks = () => selectTasks(registry, project.commandLine.tasks)
  const chainOf = (task = selectedTasks()[0]) => resolveChain(registry, task)

  return {
    ...createRegistrars(registry, options, { plugin: plugin.id }),
    id: plugin.id,
    version: serviceVersion,
    options: plugin.options ?? {},
    context,
    projectOptions: options,
    logger,
    ui: uiChannel,
    bundler: createBundler(project),
    assertVersion: (wanted) => assertVersion(plugin.id, wanted),
    resolve: (...segments) => path.resolve(context.root, ...segments),
    getCwd: () => context.root,
    hasPlugin: (name) => findPluginId(name, project.pluginIds) !== undefined,
    resolveChainableWebpackConfig: chainOf,
    resolveWebpackConfig: (from) =>
      resolveRawConfig(registry, typeof from === 'object' ? from : chainOf(from)),
    async runCommand(name, args = {}) {
      const { name: command, owner, run } = findCommand(registry, name)
      const outer = { command: context.command, args: { ...context.args } }
      context.command = command
      try {
        const code = await callAs(owner, () => run(replaceArgs(context.args, args), []))
        return typeof code === 'number' ? code : 0
      } finally {
        context.command = outer.command
        replaceArgs(context.args, outer.args)
      }
    },
    getEngine: () => selectEngine(project),
    listTasks: () => [...registry.tasks.keys()],
    listCommands: () =>
      [...registry.commands.values()].map((command) => describeCommand(registry, command)),
    listConfigKeys: () => [...registry.configKeys.values()].map(({ owner: _, ...key }) => key),
    listDevServerSetups: () =>
      registry.devServerSetups.map(
        ({ owner, setup }) =>
          (app, server) =>
            callAs(owner, () => setup(blameMiddleware(owner, app), server)),
      ),
    async resolveTasks() {
      selectEngine(project)
      await callHook(registry, 'beforeConfig', { tasks: selectedTasks() })
      const tasks = selectedTasks().map((name) => ({
        name,
        config: resolveRawConfig(registry, chainOf(name)),
      }))
      await callHook(registry, 'afterConfig', { tasks })
      return tasks
    },
    callHook: (name, details) => callHook(registry, name, details),
    describeProblems: (stats) => describeProblems(stats, context.root),
    async reload() {
      const api = (await project.reload()).apis.get(plugin.id)
      if (api) return api
      throw new ToolError(`${plugin.id} is no longer among the project's plugins.`, {
        code: 'PLUGIN_NOT_FOUND',
        hint: 'Run the command again.',
      })
    },
  }
}
