import fs from 'node:fs'
import path from 'node:path'
import { didYouMean, messageOf, parseJson, readText, ToolError } from '@tool/shared-utils'
import type { Settings } from '../settings/settings.ts'
import { BUILT_IN_PRESETS } from './built-in-presets.ts'
import { toPreset, type Preset } from './preset.ts'

/** The built-in and saved presets by name. A saved one is checked only when it is used. */
export function listPresets(settings: Settings): Map<string, unknown> {
  const saved = Object.entries(settings.presets)
  return new Map([
    ...Object.entries(BUILT_IN_PRESETS),
    ...saved.filter(([name]) => !Object.hasOwn(BUILT_IN_PRESETS, name)),
  ])
}

/** Reads a preset from JSON text. `source` names it in errors. */
export function parsePreset(text: string, source: string): Preset {
  let value: unknown
  try {
    value = parseJson(text, source)
  } catch (cause) {
    const hint = 'Correct the JSON. On a command line, put it between single quotes.'
    throw new ToolError(messageOf(cause), { code: 'BAD_PRESET', hint, usage: true, cause })
  }
  return toPreset(value, source)
}

/** The preset that `--preset` means: a built-in or saved name, or else a JSON file. */
export function loadPreset(name: string, settings: Settings, cwd: string): Preset {
  const presets = listPresets(settings)
  if (presets.has(name)) return toPreset(presets.get(name), `Preset "${name}" in ${settings.file}`)
  const file = path.resolve(cwd, name)
  const isFile = fs.existsSync(file) && !fs.statSync(file).isDirectory()
  if (isFile) return parsePreset(readText(file) ?? '', file)
  const names = [...presets.keys()]
  throw new ToolError(`There is no preset or preset file named "${name}".`, {
    code: 'PRESET_NOT_FOUND',
    hint: `${didYouMean(name, names)}Use the path of a JSON file, or one of: ${names.join(', ')}.`,
    usage: true,
  })
}
