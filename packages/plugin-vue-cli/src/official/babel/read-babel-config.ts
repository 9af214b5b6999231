import fs from 'node:fs'
import { defaultExport, loadFailure, readJson5, requireFile, type Settings } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { BABEL_FILES, ENV_PRESET, isBuiltIn, JSX_ITEM, VUE_PRESET } from './built-in-items.ts'

/** A Babel config, divided between SWC and Babel. */
export interface SplitConfig {
  /** The options of the Vue preset and preset-env, which SWC follows. */
  preset: Settings
  /** The options for JSX, or `false` when it is switched off. */
  jsx: Settings | false
  /** What only Babel can do. */
  rest: Settings & { plugins: unknown[]; presets: unknown[]; overrides: unknown[] }
  /** Babel can skip a file that has none of these words. Absent if that cannot be known. */
  triggers?: string[]
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value.filter(Boolean) : [])

function describe(item: unknown): { name: string; options: Settings } {
  const [target, options] = Array.isArray(item) ? (item as unknown[]) : [item]
  return {
    name: typeof target === 'string' ? target : '',
    options: isRecord(options) ? options : {},
  }
}

/** The words that some common plugins look for. */
function triggersOf(item: unknown): string[] | undefined {
  const { name, options } = describe(item)
  switch (name.replace(/^babel-plugin-/, '')) {
    case 'import':
    case 'component':
      return typeof options.libraryName === 'string' ? [options.libraryName] : undefined
    case 'transform-remove-console':
      return ['console']
    case 'transform-remove-debugger':
      return ['debugger']
    default:
      return undefined
  }
}

/** Merges configs for one environment, and takes out what SWC does. */
export function splitConfig(configs: Settings[], envName: string): SplitConfig {
  const split: SplitConfig = {
    preset: {},
    jsx: {},
    rest: { plugins: [], presets: [], overrides: [] },
  }
  const isLeft = (item: unknown): boolean => {
    const { name, options } = describe(item)
    if (VUE_PRESET.test(name)) {
      split.preset = { useBuiltIns: 'usage', ...split.preset, ...options }
      if (isRecord(options.jsx) || options.jsx === false) split.jsx = options.jsx
    } else if (ENV_PRESET.test(name)) split.preset = { ...split.preset, ...options }
    else if (JSX_ITEM.test(name)) split.jsx = options
    return !isBuiltIn(name)
  }
  const add = ({ env, plugins, presets, overrides, ...others }: Settings): void => {
    const { rest } = Object.assign(split, { rest: { ...split.rest, ...others } })
    for (const [key, items] of [['plugins', plugins] as const, ['presets', presets] as const]) {
      for (const item of listOf(items).filter(isLeft)) {
        // As in Babel, an item replaces an earlier one of the same name and alias.
        const id = (one: unknown): string => String([one].flat()[0]) + String([one].flat()[2])
        const at = rest[key].findIndex((earlier) => id(earlier) === id(item))
        rest[key][at < 0 || !describe(item).name ? rest[key].length : at] = item
      }
    }
    for (const override of listOf(overrides).filter(isRecord)) {
      const left = splitConfig([override], envName).rest
      const { plugins, presets } = left
      if (plugins.length + presets.length > 0)
        rest.overrides.push({ ...left, overrides: undefined })
    }
    if (isRecord(env) && isRecord(env[envName])) add(env[envName])
  }
  configs.forEach(add)

  const { plugins, presets, overrides } = split.rest
  const words = plugins.map(triggersOf)
  if (presets.length + overrides.length === 0 && words.every((some) => some !== undefined)) {
    split.triggers = words.flat()
  }
  return split
}

export const babelEnv = (): string => process.env.BABEL_ENV || process.env.NODE_ENV || 'development'

/** What Babel gives to a config that is a function. */
function configApi() {
  const call = (read: () => unknown): unknown => read()
  const nothing = (): void => {}
  const cache = { forever: nothing, never: nothing, using: call, invalidate: call }
  return {
    version: '7.26.0',
    assertVersion: nothing,
    async: () => false,
    cache: Object.assign(
      (read: unknown) => typeof read === 'function' && call(read as never),
      cache,
    ),
    caller: (read: (caller: object) => unknown) =>
      read({ name: 'babel-loader', target: 'web', supportsStaticESM: true }),
    env(wanted?: string | string[] | ((name: string) => unknown)) {
      if (typeof wanted === 'function') return wanted(babelEnv())
      return wanted === undefined ? babelEnv() : [wanted].flat().includes(babelEnv())
    },
  }
}

function load(file: string, files: Set<string>): unknown {
  if (!/\.[cm]?js$/.test(file)) return readJson5(file)
  const config = defaultExport(requireFile(file, files))
  return typeof config === 'function' ? (config as (api: object) => unknown)(configApi()) : config
}

/** The Babel configs in the project's root, weakest first. Babel itself is not loaded. */
export function readBabelConfigs({ context, resolve }: PluginAPI): Settings[] {
  const files = BABEL_FILES.map((name) => resolve(name))
  for (const file of files) context.configFiles.add(file)
  const configs = files
    .filter((file) => fs.existsSync(file))
    .map((file) => {
      try {
        return load(file, context.configFiles)
      } catch (cause) {
        throw loadFailure(file, cause)
      }
    })
  return [...configs, context.pkg.babel].filter(isRecord)
}
