import fs from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'
import {
  importFile,
  loadFailure,
  mergeValues,
  readJson5,
  type ImportSetting,
  type Settings,
} from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'
import { callPlugin, type Host, type Registration } from '../host/host.ts'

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
