import type { Prompter } from '@tool/generator-api/internal'
import { isRecord, messageOf, toShortId, type Logger } from '@tool/shared-utils'
import type { Context } from '../../system/context.ts'
import type { Settings } from '../../system/settings/settings.ts'
import { writeSetting } from '../../system/settings/write-setting.ts'
import { askFeatures, presetFromFeatures } from './choose-features.ts'
import type { CreateOptions } from './create-options.ts'
import {
  BUILT_IN_PRESETS,
  DEFAULT_PRESET,
  findPreset,
  listPresets,
  namedPreset,
} from './find-preset.ts'
import type { PresetSource } from './find-preset.ts'
import { askHosts } from './load-preset.ts'
import { parsePreset, toPreset, type Preset } from './preset.ts'

function checkName(value: unknown): true | string {
  const name = String(value).trim()
  if (Object.hasOwn(BUILT_IN_PRESETS, name)) return `"${name}" is built in. Choose another name.`
  return /^[\p{L}\d][\p{L}\d ._-]*$/u.test(name) || 'Use letters, digits, spaces, ".", "_" and "-".'
}

async function askName(prompter: Prompter, settings: Settings): Promise<string> {
  const question = { name: 'saveName', message: 'Name of the preset:', validate: checkName }
  const name = String(await prompter.ask({ ...question, type: 'input' })).trim()
  if (!Object.hasOwn(settings.presets, name)) return name
  const message = `Replace the saved preset "${name}"?`
  const replace = await prompter.ask({ name: 'replace', type: 'confirm', message, default: false })
  return replace ? name : askName(prompter, settings)
}

/** Saves hand-picked choices under a name, if the user wants that. A failure is only a warning. */
async function offerToSave(
  preset: Preset,
  { prompter, settings, logger }: { prompter: Prompter; settings: Settings; logger: Logger },
): Promise<void> {
  const message = 'Save these choices as a preset?'
  if (!(await prompter.ask({ name: 'save', type: 'confirm', message, default: false }))) return
  const name = await askName(prompter, settings)
  try {
    writeSetting(settings.file, ['presets', name], preset)
    logger.success(`Saved the preset "${name}" in ${settings.file}`)
  } catch (error) {
    logger.warn(`The preset was not saved in ${settings.file}: ${messageOf(error)}`)
  }
}

// No preset can be saved under this name.
const MANUAL = ':manual'

function describe(name: string, preset: unknown): string {
  const plugins = isRecord(preset) && isRecord(preset.plugins) ? Object.keys(preset.plugins) : []
  return `${name} (${plugins.map(toShortId).join(', ') || 'no plugins'})`
}

/** The preset that the options name, if they name one. */
export async function presetFromOptions(
  context: Context,
  settings: Settings,
  options: CreateOptions,
): Promise<PresetSource | undefined> {
  const { preset, inlinePreset, features } = options
  if (preset !== undefined) return askHosts(context, options, findPreset(preset, settings, context))
  if (inlinePreset !== undefined) {
    return askHosts(context, options, (hosts) => ({
      preset:
        typeof inlinePreset === 'string'
          ? parsePreset(inlinePreset, '--inline-preset', hosts)
          : toPreset(inlinePreset, 'inlinePreset', hosts),
    }))
  }
  if (features) return { preset: await presetFromFeatures(features) }
  return options.default ? { preset: DEFAULT_PRESET } : undefined
}

/** Lets the user pick a preset or single features. Unattended, the default preset applies. */
export async function askPreset(
  { prompter, logger }: Context,
  settings: Settings,
  { dryRun }: CreateOptions,
): Promise<Preset> {
  if (!prompter) return DEFAULT_PRESET
  const choices = [...listPresets(settings)].map(([value, preset]) => ({
    name: describe(value, preset),
    value,
  }))
  const picked = await prompter.ask({
    name: 'preset',
    type: 'list',
    message: 'Pick a preset:',
    choices: [...choices, { name: 'Choose features by hand', value: MANUAL }],
    default: 'default',
  })
  if (picked !== MANUAL) return namedPreset(String(picked), settings)
  const preset = await askFeatures(prompter)
  if (!dryRun) await offerToSave(preset, { prompter, settings, logger })
  return preset
}
