import {
  findFreePort,
  hasVersion,
  ownModule,
  portVariable,
  redirectRequires,
  webpackStandIn,
} from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { commandOf, readCommandArgs } from '../commands/flags.ts'
import { findBuildConfig, loadBuildConfig } from '../config/load-build-config.ts'
import { loadPlugins } from '../config/load-plugins.ts'
import { createHost, type Command, type Host } from './host.ts'

type HtmlPlugin = new (options?: object) => object

const NAME = 'html-webpack-plugin'

/** Version 5 of html-webpack-plugin, if `dir` would get one that today's engines refuse. */
function loadHtmlPlugin(request: string, dir: string): HtmlPlugin | undefined {
  if (request !== NAME || hasVersion(dir, NAME, '5')) return undefined
  return new Proxy(ownModule<HtmlPlugin>(NAME), {
    // The old versions put scripts at the end of the body, and did not defer them.
    construct: (Target, [options]: object[], newTarget) =>
      Reflect.construct(Target, [{ scriptLoading: 'blocking', ...options }], newTarget) as object,
  })
}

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
