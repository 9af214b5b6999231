import { isRecord, toShortId } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { askFeatures, presetFromFeatures } from '../features/choose-features.ts'
import { askHosts } from '../presets/ask-hosts.ts'
import { DEFAULT_PRESET } from '../presets/built-in-presets.ts'
import { findPreset, listPresets, namedPreset, type PresetSource } from '../presets/find-preset.ts'
import { offerToSave } from '../presets/offer-to-save.ts'
import { parsePreset, toPreset, type Preset } from '../presets/preset.ts'
import type { Settings } from '../settings/settings.ts'
import type { CreateOptions } from './create-options.ts'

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
