import type { Answers, PluginHost } from '@tool/generator-api'
import { codeOf, didYouMean, isRecord, messageOf, ToolError } from '@tool/shared-utils'
import { usageError } from '../../system/errors.ts'
import { printable } from '../../system/format-text.ts'
import {
  assertDepth,
  assertFormat,
  isKnownFormat,
  parseBounded,
} from '../../system/settings/settings.ts'

/** A plugin in a preset. Every other key answers the prompt of that name. */
export interface PresetPlugin {
  /** A version or range to install. */
  version?: string
  /** Ask the plugin's prompts that the preset does not answer. */
  prompts?: boolean
  [answer: string]: unknown
}

/** The choices that make a project. */
export interface Preset {
  /** The format. Default: 1. A newer one than this CLI knows is refused. */
  version?: 1
  /** By package name or short name. */
  plugins: Record<string, PresetPlugin>
  /** Put config into files of its own, not into package.json. Default: `true`. */
  useConfigFiles?: boolean
  /** Leave out the starter page's content. */
  bare?: boolean
}

/** The plugins that may know a preset of another tool, by package name. */
export type PresetHosts = ReadonlyMap<string, PluginHost>

/** A preset as it was read. One of another tool says which plugin converted it, and how. */
export interface ReadPreset extends Preset {
  converted?: { host: string; answers?: Answers; notes: string[] }
}

const MAX_PLUGINS = 100
const KEYS = ['version', 'plugins', 'useConfigFiles', 'bare']
const EXAMPLE = 'A preset looks like: {"plugins": {"vue": {}, "router": {"history": true}}}'

/** Checks a preset that a person wrote. `source` names it in errors. */
export function toPreset(value: unknown, source: string, hosts?: PresetHosts): ReadPreset {
  assertDepth(value, source)
  if (isRecord(value)) assertFormat(value.version, source, 'Update tool to use this preset.')
  for (const [host, { convertPreset }] of hosts ?? []) {
    const { preset, answers, notes = [] } = convertPreset(value) ?? {}
    if (preset) return { ...toPreset(preset, source), converted: { host, answers, notes } }
  }
  const invalid = (problem: string, hint = EXAMPLE): ToolError =>
    usageError(`${source}: ${printable(problem)}.`, hint, 'BAD_PRESET')
  const expectOptional = (key: string, found: unknown, type: string): void => {
    if (found !== undefined && typeof found !== type) throw invalid(`"${key}" must be a ${type}`)
  }

  if (!isRecord(value)) throw invalid('a preset must be an object')
  if (!isKnownFormat(value.version)) throw invalid('"version" is the format, and must be 1')
  const stray = Object.keys(value).find((key) => !KEYS.includes(key))
  if (stray !== undefined) {
    const hint = `${didYouMean(stray, KEYS)}A preset has the keys ${KEYS.join(', ')}.`
    throw invalid(`unknown key "${stray}"`, hint)
  }
  expectOptional('useConfigFiles', value.useConfigFiles, 'boolean')
  expectOptional('bare', value.bare, 'boolean')
  if (!isRecord(value.plugins)) throw invalid('"plugins" must be an object')
  if (Object.keys(value.plugins).length > MAX_PLUGINS) {
    throw new ToolError(`${source} names more than ${MAX_PLUGINS} plugins.`, { code: 'OVER_LIMIT' })
  }
  for (const [name, plugin] of Object.entries(value.plugins)) {
    if (!/^[^\s-]/.test(name)) throw invalid(`"${name}" is not the name of a plugin`)
    if (!isRecord(plugin)) throw invalid(`"plugins.${name}" must be an object`)
    expectOptional(`plugins.${name}.version`, plugin.version, 'string')
    expectOptional(`plugins.${name}.prompts`, plugin.prompts, 'boolean')
  }
  return value as unknown as Preset
}

/** Reads a preset from JSON text. `source` names it in errors. */
export function parsePreset(text: string, source: string, hosts?: PresetHosts): ReadPreset {
  let value: unknown
  try {
    value = parseBounded(text, source)
  } catch (cause) {
    if (codeOf(cause) !== 'BAD_JSON') throw cause
    const hint = 'Correct the JSON. On a command line, put it between single quotes.'
    throw new ToolError(messageOf(cause), { code: 'BAD_PRESET', hint, usage: true, cause })
  }
  return toPreset(value, source, hosts)
}
