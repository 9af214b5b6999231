import type { Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'

export interface SwcSettings {
  targets: unknown
  react: Settings | undefined
  hasTypes: boolean
}

const LOADER_OPTIONS =
  /^(presets|plugins|babelrc|configFile|cache(Directory|Compression|Identifier))$/

/** The options that SWC can match, for each preset. */
const PRESETS: Record<string, string[]> = {
  'preset-env': ['targets', 'modules', 'useBuiltIns', 'corejs', 'bugfixes'],
  'preset-react': ['runtime', 'pragma', 'pragmaFrag', 'importSource', 'development'],
  'preset-typescript': [],
}

/** They only add syntax. SWC has the standard kinds, and a file with another goes to Babel. */
const SYNTAX_PLUGIN = /^plugin-(syntax|proposal)-/

/** An item of Babel's own, by name or by path. */
function readItem(item: unknown): { name: string; options: Settings } {
  const [source, options] = (Array.isArray(item) ? item : [item]) as unknown[]
  const names = typeof source === 'string' ? [...source.matchAll(/@babel[\\/]([\w-]+)/g)] : []
  return { name: names.at(-1)?.[1] ?? '', options: isRecord(options) ? options : {} }
}

/** What SWC needs to stand in for babel-loader with these options, if it can. */
export function toSwcSettings(given: Settings): SwcSettings | undefined {
  const presets = [given.presets ?? []].flat().map(readItem)
  const plugins = [given.plugins ?? []].flat().map(readItem)
  const optionsOf = (name: string) => presets.find((preset) => preset.name === name)?.options
  const env = optionsOf('preset-env')
  const isPlain =
    Object.keys(given).every((key) => LOADER_OPTIONS.test(key)) &&
    typeof given.configFile !== 'string' &&
    presets.every(
      ({ name, options }) =>
        name in PRESETS && Object.keys(options).every((key) => PRESETS[name]?.includes(key)),
    ) &&
    plugins.every(({ name, options }) => SYNTAX_PLUGIN.test(name) && !options.loose)
  if (!isPlain || !env || env.useBuiltIns === 'usage') return undefined
  if (env.modules && env.modules !== 'auto') return undefined
  if (
    isRecord(env.targets) &&
    Object.keys(env.targets).some((key) => /^(esmodules|browsers|node)$/.test(key))
  ) {
    return undefined
  }
  return {
    targets: env.targets,
    react: optionsOf('preset-react'),
    hasTypes: optionsOf('preset-typescript') !== undefined,
  }
}
