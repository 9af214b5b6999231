import type { Answers, Prompt } from '@tool/generator-api'
import type { Feature, PromptModule } from './prompt-module.ts'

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
