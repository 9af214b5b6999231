import { createRequire } from 'node:module'
import type { Socket } from 'node:net'
import path from 'node:path'
import { findPluginId, ToolError } from '@tool/shared-utils'
import { resolveChain, resolveRawConfig } from '../chain/resolve-config.ts'
import { selectTasks } from '../chain/tasks.ts'
import { describeCommand, findCommand } from '../command-line/command-options.ts'
import { replaceArgs } from '../command-line/parse-args.ts'
import { serviceVersion } from '../own-files.ts'
import { assertVersion } from '../plugins/check-version.ts'
import type { LoadedPlugin } from '../plugins/load-plugins.ts'
import { blameMiddleware } from '../problems/blame-middleware.ts'
import { callAs } from '../problems/blame.ts'
import { describeProblems } from '../problems/describe-problems.ts'
import type { Project } from '../project/project.ts'
import type { PluginAPI, UiChannel } from '../types/plugin-api.ts'
import { createRegistrars } from './create-registrars.ts'
import { callHook } from './registry.ts'
import { createBundler, selectEngine } from './select-engine.ts'

let socket: Socket | undefined
const listeners = new Set<(message: unknown) => void>()

/** `tool ui` gives each task that it runs the path of a socket, which carries lines of JSON. */
function connect(): Socket | undefined {
  const address = process.env.TOOL_UI_IPC
  if (socket || !address) return socket
  const require = createRequire(import.meta.url)
  const net = require('node:net') as typeof import('node:net')
  const readline = require('node:readline') as typeof import('node:readline')
  // The command must neither wait for the UI nor fail with it.
  socket = net.connect(address).unref()
  readline
    .createInterface(socket.on('error', () => {}))
    .on('error', () => {})
    .on('line', (line) => listeners.forEach((listener) => listener(JSON.parse(line))))
  return socket
}

const uiChannel: UiChannel = {
  get connected() {
    return Boolean(process.env.TOOL_UI_IPC)
  },
  send: (message) => void connect()?.write(`${JSON.stringify(message)}\n`),
  on(listener) {
    if (connect()) listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}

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
    listCacheableLoaders: () => [...registry.cacheableLoaders],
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
