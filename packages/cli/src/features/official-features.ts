import type { Answers } from '@tool/generator-api'
import type { Feature, PromptModule } from './prompt-module.ts'

/** A feature that adds its official plugin and asks nothing more. */
const plain =
  (feature: Feature): PromptModule =>
  (api) => {
    api.injectFeature(feature)
    api.onPromptComplete(({ features }, preset) => {
      if (features.includes(feature.value)) preset.plugins[`@tool/plugin-${feature.value}`] = {}
    })
  }

const router: PromptModule = (api) => {
  api.injectFeature({
    value: 'router',
    name: 'Router',
    description: 'Several pages, with Vue Router or React Router',
    needsOneOf: ['vue', 'react'],
  })
  api.injectPrompt({
    name: 'history',
    type: 'confirm',
    message: 'Use history mode? (URLs without "#"; the server must fall back to index.html)',
    default: true,
    when: (answers: Answers) => (answers.features as string[]).includes('router'),
  })
  api.onPromptComplete(({ features, history }, preset) => {
    if (features.includes('router')) preset.plugins['@tool/plugin-router'] = { history }
  })
}

/** In the order of the checkbox. */
export const OFFICIAL_FEATURES: readonly PromptModule[] = [
  plain({
    value: 'vue',
    name: 'Vue',
    description: 'Vue 3 with single-file components',
    checked: true,
    excludes: ['react'],
  }),
  plain({ value: 'react', name: 'React', description: 'React with Fast Refresh' }),
  plain({
    value: 'typescript',
    name: 'TypeScript',
    description: 'Type errors in serve and build',
    checked: true,
  }),
  router,
  plain({
    value: 'eslint',
    name: 'ESLint',
    description: 'A flat config and a lint command',
    checked: true,
  }),
  plain({
    value: 'rspack',
    name: 'Rspack',
    description: 'A faster engine for the same config; without it, webpack is used',
    checked: true,
  }),
]
