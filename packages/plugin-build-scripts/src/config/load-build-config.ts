import fs from 'node:fs'
import path from 'node:path'
import { importFile, loadFailure, readJson5, type ImportSetting, type Settings } from '@tool/compat'
import { isRecord, ToolError } from '@tool/shared-utils'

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
