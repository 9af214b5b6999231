import { findFreePort, portVariable, redirectRequires, webpackStandIn } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { commandOf, readCommandArgs } from '../commands/flags.ts'
import { findBuildConfig, loadBuildConfig } from '../config/load-build-config.ts'
import { loadPlugins } from '../config/load-plugins.ts'
import { loadHtmlPlugin } from '../engine/load-html-plugin.ts'
import { createHost } from './create-host.ts'
import type { Command, Host } from './types.ts'

const FIRST_PORT = 3333
const NODE_ENVS = { start: 'development', build: 'production', test: 'test' }

/** `build --mode test` is a production build for a test site: a mode only picks from modeConfig. */
function fixNodeEnv({ context }: PluginAPI, command: Command): void {
  const value = NODE_ENVS[command]
  process.env.NODE_ENV = value
  context.env.NODE_ENV = { value, source: `command ${command}` }
  context.isProduction = command === 'build'
}

/** Reads the build config and imports its plugins. None has run yet. */
export async function openHost(api: PluginAPI): Promise<Host> {
  const { root: rootDir, pkg, configFiles: files } = api.context
  const command = commandOf(api)
  fixNodeEnv(api, command)
  const commandArgs = readCommandArgs(api)
  // Plugins read the port whether or not it was typed.
  if (api.context.command === 'serve')
    commandArgs.port ??= portVariable() ?? (await findFreePort(FIRST_PORT))
  const webpack = webpackStandIn(api)
  const standIn = redirectRequires(api, { webpack, standIn: loadHtmlPlugin })

  const configFilePath = findBuildConfig(rootDir, commandArgs.config)
  const userConfig = await loadBuildConfig(configFilePath, commandArgs.mode, { standIn, files })
  const plugins = await loadPlugins(userConfig.plugins as unknown[], rootDir, { standIn, files })
  const config = { userConfig, originalUserConfig: { ...userConfig }, configFilePath }
  const engine = { webpack, extendsPluginAPI: { webpack } }
  return createHost({ command, commandArgs, rootDir, pkg, ...config, ...engine }, plugins)
}
