import type { Answers, Choice, Prompt } from '@tool/generator-api'
import type { Preset } from '../presets/preset.ts'

/** An entry of the feature checkbox. */
export interface Feature extends Choice {
  /** The short name of its plugin, as `--features` takes it. */
  value: string
  /** Features that cannot be in the same project. */
  excludes?: readonly string[]
  /** Features of which at least one must be chosen too. */
  needsOneOf?: readonly string[]
}

/** The answers of the manual flow. */
export interface FeatureAnswers extends Answers {
  features: string[]
}

type Complete = (answers: FeatureAnswers, preset: Preset) => void

/** What a feature can add to the questions of `create`. */
export interface PromptModuleAPI {
  injectFeature: (feature: Feature) => void
  /** Adds a question after the checkbox. Its `when` decides if it is asked. */
  injectPrompt: (prompt: Prompt) => void
  /** Adds a choice to a question that any module injects. */
  injectOptionForPrompt: (name: string, option: Choice) => void
  /** Turns the answers into entries of the preset. */
  onPromptComplete: (complete: Complete) => void
}

export type PromptModule = (api: PromptModuleAPI) => void

export interface Questionnaire {
  features: Feature[]
  prompts: Prompt[]
  completions: Complete[]
}

/** Runs the modules and gathers what they inject. */
export function collectQuestions(modules: readonly PromptModule[]): Questionnaire {
  const { features, prompts, completions }: Questionnaire = {
    features: [],
    prompts: [],
    completions: [],
  }
  const options: [string, Choice][] = []
  for (const inject of modules) {
    inject({
      injectFeature: (feature) => void features.push(feature),
      injectPrompt: (prompt) => void prompts.push({ ...prompt }),
      injectOptionForPrompt: (name, option) => void options.push([name, option]),
      onPromptComplete: (complete) => void completions.push(complete),
    })
  }
  for (const [name, option] of options) {
    const prompt = prompts.find((candidate) => candidate.name === name)
    if (!prompt) throw new Error(`No feature injects a prompt named "${name}".`)
    const { choices = [] } = prompt
    prompt.choices = async (answers) => [
      ...(typeof choices === 'function' ? await choices(answers) : choices),
      option,
    ]
  }
  return { features, prompts, completions }
}
