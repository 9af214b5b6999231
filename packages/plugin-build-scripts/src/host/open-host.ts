import { format } from 'node:util'
import {
  findFreePort,
  hasVersion,
  ownModule,
  portVariable,
  redirectRequires,
  webpackStandIn,
} from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { ToolError, type Logger } from '@tool/shared-utils'
import { commandOf, readCommandArgs } from '../commands/flags.ts'
import { findBuildConfig, loadBuildConfig, loadPlugins } from '../config/load-build-config.ts'
import { createPluginAPI } from './create-plugin-api.ts'
import { callPlugin, createHost, type Command, type Host, type Registration } from './host.ts'

const LEVELS = ['silly', 'verbose', 'info', 'http', 'notice', 'warn', 'error', 'silent']

/** What plugins use of npmlog, whose methods take a prefix and then a format. */
function createLog(logger: Logger): object {
  const at =
    (level: string, method: 'info' | 'warn' | 'error') =>
    (prefix: unknown = '', ...message: unknown[]): void => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(log.level)) return
      logger[method](`${format(prefix)} ${format(...message)}`.trim())
    }
  const methods = {
    silly: at('silly', 'info'),
    verbose: at('verbose', 'info'),
    debug: at('verbose', 'info'),
    info: at('info', 'info'),
    timing: at('info', 'info'),
    http: at('http', 'info'),
    notice: at('notice', 'info'),
    warn: at('warn', 'warn'),
    error: at('error', 'error'),
  }
  const log: { level: string; log: (level: keyof typeof methods, ...rest: unknown[]) => void } = {
    ...methods,
    level: LEVELS.find((level) => level === process.env.LOG_LEVEL) ?? 'info',
    log: (level, ...rest) => methods[level](...rest),
  }
  return log
}

function changeRegistration(host: Host, change: Host['registrationChanges'][number]): void {
  const { kind, name, owner, run } = change
  const all = host.registrations[kind]
  if (name !== undefined && !Object.hasOwn(all, name)) {
    throw new ToolError(`"${name}" is not registered, so its registration cannot be changed.`, {
      code: 'BAD_PLUGIN',
      hint: 'Add the plugin that registers it, or ask hasRegistration first.',
    })
  }
  const changes = name === undefined ? run(all) : { [name]: run(all[name]) }
  for (const [key, fields] of Object.entries((changes ?? {}) as Record<string, object>)) {
    all[key] = { name: key, owner, ...all[key], ...fields } as Registration
  }
}

/** Runs each plugin in turn, and then their changes to each other's registrations. */
export async function runPlugins(host: Host, logger: Logger): Promise<void> {
  const log = createLog(logger)
  for (const [index, { name, setup, options }] of host.plugins.entries()) {
    const owner = name ?? `plugins[${index}] of the build config`
    await callPlugin(owner, () => setup({ log, ...createPluginAPI(host, owner, name) }, options))
  }
  for (const change of host.registrationChanges) {
    await callPlugin(change.owner, () => changeRegistration(host, change))
  }
}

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
