import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import {
  importFile,
  loadFailure,
  mergeValues,
  readJson5,
  type Callback,
  type ImportSetting,
  type Settings,
} from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { didYouMean, isRecord, missingPackagesError, ToolError } from '@tool/shared-utils'
import { callPlugin, type BuildPlugin, type Host, type Registration } from '../host/host.ts'

async function resolvePlugin(name: string, root: string): Promise<string> {
  const from = path.join(root, 'package.json')
  const paths = [process.env.EXTRA_PLUGIN_DIR || [], root].flat()
  try {
    return createRequire(from).resolve(name, { paths })
  } catch {
    // Node's `require` finds neither TypeScript nor a package that can only be imported.
    const { createJiti } = await import('jiti')
    const found = createJiti(from).esmResolve(name, { try: true })
    if (found) return fileURLToPath(found)
  }
  if (!name.startsWith('.') && !path.isAbsolute(name)) {
    throw await missingPackagesError(root, [name], 'The build config')
  }
  throw new ToolError(`The plugin file ${name} does not exist.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: "Correct its path in the build config. It starts from the project's root.",
  })
}

async function loadPlugin(item: unknown, root: string, setting: ImportSetting) {
  if (typeof item === 'function') return { setup: item as Callback, options: {} }
  if (isRecord(item) && typeof item.setup === 'function') return item as unknown as BuildPlugin
  const [name, options] = (Array.isArray(item) ? item : [item]) as unknown[]
  if (typeof name !== 'string') {
    throw new ToolError(`The build config lists ${inspect(item)}, which is not a plugin.`, {
      code: 'BAD_CONFIG',
      hint: 'A plugin is a name, [name, options], a function or { name, setup }.',
    })
  }
  const pluginPath = await resolvePlugin(name, root)
  const setup = await callPlugin(name, () => importFile(pluginPath, setting))
  if (typeof setup === 'function') return { name, pluginPath, options, setup: setup as Callback }
  throw new ToolError(`${name} does not export a function.`, {
    code: 'BAD_PLUGIN',
    plugin: name,
    hint: 'A build-scripts plugin looks like this: module.exports = (api, options) => {}',
  })
}

export async function loadPlugins(
  items: unknown[],
  root: string,
  setting: ImportSetting,
): Promise<BuildPlugin[]> {
  const plugins: BuildPlugin[] = []
  for (const item of items) plugins.push(await loadPlugin(item, root, setting))
  return plugins
}

const OWN_KEYS = ['plugins', 'modeConfig', 'customWebpack']

/** The service's keys that mean the same in a build config. */
const APP_KEYS = ['entry', 'outputDir', 'publicPath', 'alias', 'sourceMap', 'devServer']

const hasType = (value: unknown, type: string): boolean =>
  type === 'array'
    ? Array.isArray(value)
    : type === 'object'
      ? Object(value) === value
      : typeof value === type

async function isValid({ validation, owner }: Registration, value: unknown): Promise<unknown> {
  if (typeof validation === 'function') return callPlugin(owner, () => validation(value))
  return !validation || validation.split('|').some((type) => hasType(value, type.trim()))
}

/** Validates each key. One that no plugin knows may still be a setting of the `app` task. */
export async function checkUserConfig(api: PluginAPI, host: Host): Promise<void> {
  const { userConfig, configFilePath: file } = host.context
  const registered = host.registrations.userConfig
  const appKeys = host.tasks.length === 0 ? APP_KEYS : []
  const where = file ? path.basename(file) : 'the build config'
  for (const [key, value] of Object.entries(userConfig)) {
    const registration = Object.hasOwn(registered, key) ? registered[key] : undefined
    if (registration) {
      if (await isValid(registration, value)) continue
      const { validation, owner } = registration
      const fault = typeof validation === 'string' ? `must be ${validation}, not` : 'cannot be'
      throw new ToolError(`"${key}" in ${where} ${fault} ${inspect(value)}.`, {
        code: 'BAD_CONFIG',
        file,
        hint: `See what ${owner} takes for it.`,
      })
    } else if (appKeys.includes(key)) {
      api.modifyUserConfig(key, mergeValues(api.projectOptions[key], value))
    } else if (!OWN_KEYS.includes(key)) {
      const known = [...Object.keys(registered), ...appKeys, ...OWN_KEYS]
      throw new ToolError(`No plugin registers the key "${key}" of ${where}.`, {
        code: 'BAD_CONFIG',
        file,
        hint: `${didYouMean(key, known)}Remove the key, or list the plugin that reads it.`,
      })
    }
  }
}

const NAMES = [
  'build.json',
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].map((extension) => `build.config.${extension}`),
]

export function findBuildConfig(root: string, given: unknown): string | undefined {
  if (given === undefined) return NAMES.map((name) => path.join(root, name)).find(fs.existsSync)
  const file = path.resolve(root, String(given))
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return file
  throw new ToolError(`The build config ${file} does not exist.`, {
    code: 'CONFIG_NOT_FOUND',
    hint: 'Correct the path after --config.',
    usage: true,
  })
}

const badConfig = (file: string, fault: string, hint: string): ToolError =>
  new ToolError(`${path.basename(file)} ${fault}`, { code: 'BAD_CONFIG', file, hint })

function pluginsOf(config: Settings, file: string): unknown[] {
  const { plugins = [] } = config
  if (Array.isArray(plugins)) return plugins
  throw badConfig(file, 'has "plugins" that are not a list.', 'Write "plugins": ["name"].')
}

/** A mode's keys replace the config's. Its plugins replace those of the same name, or follow. */
function applyMode(config: Settings, mode: unknown, file: string): Settings {
  const { modeConfig } = config
  const changes = mode !== undefined && isRecord(modeConfig) && modeConfig[String(mode)]
  const plugins = [...pluginsOf(config, file)]
  if (!isRecord(changes)) return { ...config, plugins }
  const nameOf = (item: unknown): unknown => (Array.isArray(item) ? item[0] : item)
  const names = plugins.map(nameOf)
  for (const item of pluginsOf(changes, file)) {
    const index = names.indexOf(nameOf(item))
    plugins[index === -1 ? plugins.length : index] = item
  }
  return { ...config, ...changes, plugins }
}

export async function loadBuildConfig(
  file: string | undefined,
  mode: unknown,
  setting: ImportSetting,
): Promise<Settings> {
  if (file === undefined) return { plugins: [] }
  setting.files.add(file)
  let config: unknown
  try {
    const isJson = /\.json5?$/.test(file)
    config = isJson ? readJson5(file) : await importFile(file, setting)
  } catch (cause) {
    throw loadFailure(file, cause)
  }
  if (isRecord(config)) return applyMode(config, mode, file)
  throw badConfig(file, 'does not give an object.', 'For example: { "plugins": [] }')
}
