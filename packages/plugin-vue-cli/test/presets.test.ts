import { expect, test } from 'vitest'
import { convertPreset } from '../src/preset/convert-preset.ts'

test('official plugins and settings become plugins and answers', () => {
  const converted = convertPreset({
    vueVersion: '3',
    useConfigFiles: true,
    cssPreprocessor: 'dart-sass',
    plugins: {
      '@vue/cli-plugin-babel': {},
      '@vue/cli-plugin-typescript': { classComponent: false, useTsWithBabel: true },
      '@vue/cli-plugin-router': { historyMode: true },
      '@vue/cli-plugin-vuex': {},
      '@vue/cli-plugin-eslint': { config: 'prettier', lintOn: ['save'] },
    },
  })
  expect(converted).toEqual({
    notes: [],
    preset: {
      useConfigFiles: true,
      plugins: {
        vue: { vueVersion: '3' },
        typescript: {},
        router: { history: true },
        store: { library: 'vuex' },
        eslint: { config: 'prettier', lintOn: ['save'] },
        css: { preprocessor: 'sass' },
        rspack: {},
      },
    },
  })
})

test("version 3's flags count, and the router is in hash mode unless told otherwise", () => {
  expect(convertPreset({ router: true, plugins: {} })?.preset).toMatchObject({
    plugins: { vue: { vueVersion: '2' }, router: { history: false } },
  })
})

test('whatever is not carried over has a note', () => {
  const { notes } = convertPreset({
    docs: true,
    configs: { eslintConfig: {} },
    plugins: {
      '@vue/cli-plugin-typescript': { classComponent: true },
      '@vue/cli-plugin-eslint': { config: 'airbnb' },
      '@vue/cli-plugin-unit-jest': {},
      '@acme/vue-cli-plugin-x': {},
    },
  })!
  const topics = ['"docs"', 'classComponent', 'airbnb', 'unit-jest', 'eslintConfig', 'webpack']
  expect(notes).toEqual(topics.map((topic): unknown => expect.stringContaining(topic)))
})

test.each([[{ plugins: {} }], [{ plugins: { vue: {}, 'vue-cli-plugin-x': {} } }], [[]], [null]])(
  '%j is not a Vue CLI preset',
  (preset) => expect(convertPreset(preset)).toBeUndefined(),
)

test.each([
  [{ vueVersion: '4' }, 'vueVersion'],
  [{ cssPreprocessor: 'postcss' }, 'cssPreprocessor'],
  [{ configs: [] }, 'configs'],
  [{ plugins: { '@vue/cli-plugin-pwa': true } }, 'plugins.@vue/cli-plugin-pwa'],
])('%j is refused', (preset, key) => expect(() => convertPreset(preset)).toThrow(`"${key}" must`))
