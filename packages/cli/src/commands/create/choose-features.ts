import type { Prompt } from '@tool/generator-api'
import { askPrompts, type Prompter } from '@tool/generator-api/internal'
import { didYouMean, expandPluginId, ToolError } from '@tool/shared-utils'
import { isAddable } from '../../plugins/plugin-spec.ts'
import { collectQuestions, OFFICIAL_FEATURES } from './official-features.ts'
import type { Feature, FeatureAnswers } from './official-features.ts'
import type { Preset } from './preset.ts'

const CONFIG_PROMPT: Prompt = {
  name: 'useConfigFiles',
  type: 'list',
  message: 'Where should config go?',
  choices: [
    { name: 'In files of its own', value: true },
    { name: 'In package.json', value: false },
  ],
}

const { features, prompts, completions } = collectQuestions(OFFICIAL_FEATURES)
const featureNames = features.map(({ value }) => value)

/** The feature that a short or full plugin name means. */
function findFeature(name: string): Feature | undefined {
  return features.find(({ value }) => expandPluginId(name)[0] === `@tool/plugin-${value}`)
}

/** A sentence that says why these plugins cannot make one project, if they cannot. */
function findClash(names: readonly string[]): string | undefined {
  const chosen = names.flatMap((name) => findFeature(name) ?? [])
  const has = (name: string): boolean => chosen.some(({ value }) => value === name)
  for (const { value, excludes, needsOneOf } of chosen) {
    const rival = excludes?.find(has)
    if (rival) return `Choose either ${value} or ${rival}, not both.`
    if (needsOneOf && !needsOneOf.some(has)) return `${value} needs ${needsOneOf.join(' or ')}.`
  }
  return undefined
}

export function assertFeaturesFit(preset: Preset): void {
  const clash = findClash(Object.keys(preset.plugins))
  if (clash) throw new ToolError(clash, { code: 'FEATURES_CLASH', usage: true })
}

async function completePreset(chosen: string[], prompter?: Prompter): Promise<Preset> {
  const given = { features: chosen }
  const answers = await askPrompts([...prompts, CONFIG_PROMPT], { given, prompter })
  const preset: Preset = { useConfigFiles: answers.useConfigFiles === true, plugins: {} }
  for (const complete of completions) complete(answers as FeatureAnswers, preset)
  return preset
}

/** The manual flow: the feature checkbox, then each feature's own questions. */
export async function askFeatures(prompter: Prompter): Promise<Preset> {
  const checkbox: Prompt = {
    name: 'features',
    type: 'checkbox',
    message: 'Choose the features:',
    choices: features,
    validate: (chosen) => findClash(chosen as string[]) ?? true,
  }
  const answers = await askPrompts([checkbox], { prompter })
  return completePreset(answers.features as string[], prompter)
}

/** The preset for `--features`, with the default answer to each follow-up question. */
export async function presetFromFeatures(names: readonly string[]): Promise<Preset> {
  const others = names.filter((name) => !findFeature(name))
  // A short name is not looked up in the registry, where a typo would run a stranger's code.
  const unknown = others.find((name) => !isAddable(name))
  if (unknown !== undefined) {
    throw new ToolError(`There is no feature named "${unknown}".`, {
      code: 'FEATURE_NOT_FOUND',
      hint:
        `${didYouMean(unknown, featureNames)}The features are: ${featureNames.join(', ')}. ` +
        'Name any other plugin in full, as in tool-plugin-x.',
      usage: true,
    })
  }
  const preset = await completePreset(names.flatMap((name) => findFeature(name)?.value ?? []))
  for (const id of others) preset.plugins[id] = {}
  return preset
}
