import type { Answers, Choice, Prompt } from '@tool/generator-api'
import type { Preset } from './preset.ts'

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

const has = (answers: Answers, feature: string): boolean =>
  (answers.features as string[]).includes(feature)

/** A feature that adds its official plugin, with the answers to its follow-up questions. */
const feature =
  (entry: Feature, ...prompts: Prompt[]): PromptModule =>
  (api) => {
    api.injectFeature(entry)
    for (const { when = true, ...prompt } of prompts) {
      const applies = typeof when === 'function' ? when : () => when
      api.injectPrompt({
        ...prompt,
        when: (answers) => has(answers, entry.value) && applies(answers),
      })
    }
    api.onPromptComplete((answers, preset) => {
      if (!has(answers, entry.value)) return
      const own = Object.entries(answers).filter(([key]) =>
        prompts.some(({ name }) => name === key),
      )
      preset.plugins[`@tool/plugin-${entry.value}`] = Object.fromEntries(own)
    })
  }

const choices = (labels: Record<string, string>): Prompt['choices'] =>
  Object.entries(labels).map(([value, name]) => ({ value, name }))

const FRAMEWORKS = ['vue', 'react']

/** In the order of the checkbox. The questions mirror each plugin's own prompts. */
export const OFFICIAL_FEATURES: readonly PromptModule[] = [
  feature(
    {
      value: 'vue',
      name: 'Vue',
      description: 'Single-file components',
      checked: true,
      excludes: ['react'],
    },
    {
      name: 'vueVersion',
      type: 'list',
      message: 'Which version of Vue?',
      choices: [
        { value: '3', name: 'Vue 3' },
        { value: '2', name: 'Vue 2.7' },
      ],
    },
  ),
  feature({ value: 'react', name: 'React', description: 'React with Fast Refresh' }),
  feature({
    value: 'typescript',
    name: 'TypeScript',
    description: 'Type errors in serve and build',
    checked: true,
  }),
  feature(
    {
      value: 'router',
      name: 'Router',
      description: 'Several pages, with Vue Router or React Router',
      needsOneOf: FRAMEWORKS,
    },
    {
      name: 'history',
      type: 'confirm',
      message: 'Use history mode? (URLs without "#"; the server must fall back to index.html)',
      default: true,
    },
  ),
  feature(
    {
      value: 'eslint',
      name: 'ESLint',
      description: 'A flat config and a lint command',
      checked: true,
    },
    {
      name: 'config',
      type: 'list',
      message: 'Which lint rules?',
      choices: choices({
        recommended: 'Recommended',
        standard: 'Standard',
        prettier: 'Recommended, with Prettier',
      }),
    },
    {
      name: 'lintOn',
      type: 'checkbox',
      message: 'Also lint:',
      choices: choices({ save: 'On save', commit: 'On commit' }),
    },
  ),
  feature({
    value: 'rspack',
    name: 'Rspack',
    description: 'A faster engine for the same config; without it, webpack is used',
    checked: true,
  }),
  feature(
    {
      value: 'store',
      name: 'Store',
      description: 'Shared state, with Pinia, Vuex or Redux Toolkit',
      needsOneOf: FRAMEWORKS,
    },
    {
      name: 'library',
      type: 'list',
      message: 'Which store?',
      choices: choices({ pinia: 'Pinia', vuex: 'Vuex' }),
      when: (answers) => has(answers, 'vue'),
    },
  ),
  feature(
    { value: 'css', name: 'CSS tools', description: 'Sass, Less, Stylus or Tailwind' },
    {
      name: 'preprocessor',
      type: 'list',
      message: 'Which CSS tool?',
      choices: choices({ sass: 'Sass', less: 'Less', stylus: 'Stylus', tailwind: 'Tailwind' }),
    },
  ),
  feature({
    value: 'babel',
    name: 'Babel',
    description: 'Your own Babel plugins, macros and polyfills',
  }),
  feature({
    value: 'pwa',
    name: 'PWA',
    description: 'An app that can be installed and works offline',
  }),
  feature({ value: 'vitest', name: 'Unit tests', description: 'Vitest, with a component test' }),
  feature({
    value: 'playwright',
    name: 'Browser tests',
    description: 'Playwright, against the dev server',
  }),
]
