import { addStandIn } from './add-stand-in.ts'
import type { Adoption } from './open-adoption.ts'
import { lowest } from '@tool/compat/generator'
import { readConfig } from './read-project.ts'

const JEST_PLUGIN = '@vue/cli-plugin-unit-jest'
const JEST_FILES = ['js', 'cjs', 'mjs', 'ts', 'json'].map((end) => `jest.config.${end}`)
const PRESETS = ['default', 'no-babel', 'typescript', 'typescript-and-babel']

/** Without a Babel config, Jest still needs imports turned into `require`. */
const TRANSFORMER = `(require('babel-jest').default ?? require('babel-jest')).createTransformer({
  plugins: ['@babel/plugin-transform-modules-commonjs'],
})`

/** Jest stays at the project's version, so that its tests and snapshots do too. */
function jestPackages({ cliVersion, declared }: Adoption, config: string): Record<string, string> {
  const usesTypeScript = /presets\/typescript|ts-jest/.test(config)
  const shared = { 'jest-serializer-vue': '^2.0.2', 'jest-transform-stub': '^2.0.0' }
  const withoutBabel = config.includes('presets/no-babel') && {
    '@babel/plugin-transform-modules-commonjs': '^7.26.0',
  }
  if (cliVersion >= 5) {
    const vueJest = `@vue/vue${lowest(declared.vue)?.[0] ?? 3}-jest`
    const range = declared.jest ?? '^27.1.0'
    const line = `^${lowest(range)?.[0] ?? 27}.0.0`
    const base = { jest: range, 'babel-jest': line, [vueJest]: line, '@babel/core': '^7.26.0' }
    return { ...base, ...shared, ...withoutBabel, ...(usesTypeScript && { 'ts-jest': line }) }
  }
  return {
    jest: '^24.9.0',
    'babel-jest': '^24.9.0',
    '@babel/core': '^7.26.0',
    'babel-core': '^7.0.0-bridge.0',
    'vue-jest': '^3.0.7',
    ...shared,
    ...withoutBabel,
    ...(config.includes(JEST_PLUGIN) && { 'jest-environment-jsdom-fifteen': '^1.0.2' }),
    ...(usesTypeScript && { 'ts-jest': '^24.3.0' }),
  }
}

function carryJest(adoption: Adoption): void {
  const { api, pkg, plugins, cliVersion, add, info } = adoption
  const config = readConfig(api.tree, JEST_FILES, pkg.jest)
  const packages = jestPackages(adoption, config)
  if (config.includes('jest-watch-typeahead')) {
    packages['jest-watch-typeahead'] = cliVersion < 5 ? '^0.4.2' : '^1.1.0'
  }
  if (plugins.includes('typescript')) packages['@types/jest'] = cliVersion < 5 ? '^24' : '^27'
  const missing = Object.keys(packages).filter((name) => !adoption.rangeOf(name))
  for (const [name, range] of Object.entries(packages)) add(name, range)
  if (missing.length > 0) info(`Added what the Jest plugin had brought: ${missing.join(', ')}.`)
  if (!config.includes(JEST_PLUGIN)) return

  const preset = (name: string): string =>
    `require('@tool/plugin-vue-cli/jest-preset')('${name}', require)`
  const named = PRESETS.filter((name) => new RegExp(`presets/${name}['"\`/]`).test(config))
  addStandIn(adoption, JEST_PLUGIN, {
    exports: {
      'jest-preset.js': preset('default'),
      ...Object.fromEntries(named.map((name) => [`presets/${name}/jest-preset.js`, preset(name)])),
      ...(named.includes('no-babel') && { 'presets/no-babel/transformer.js': TRANSFORMER }),
    },
    peers: ['@tool/plugin-vue-cli', ...Object.keys(packages)],
    reason: 'the Jest config names its preset',
  })
}

const RUNNERS: Record<string, [string, string, string]> = {
  'e2e-cypress': ['cypress', '^3.8.3', '^9.7.0'],
  'e2e-nightwatch': ['nightwatch', '^1.7.13', '^2.6.0'],
  'e2e-webdriverio': ['@wdio/cli', '^6.12.1', '^7.0.7'],
}

/** Keeps the test runners that came with the official plugins, or says that they are gone. */
export function keepTests(adoption: Adoption): void {
  const { plugins, cliVersion, add, warn } = adoption
  if (plugins.includes('unit-jest')) carryJest(adoption)
  if (plugins.includes('unit-mocha')) {
    warn('test:unit with Mocha is not carried over. `tool add vitest` runs Mocha-style tests.')
  }
  for (const [plugin, [runner, ...ranges]] of Object.entries(RUNNERS)) {
    if (!plugins.includes(plugin)) continue
    add(runner, ranges[cliVersion < 5 ? 0 : 1], 'it runs the end-to-end tests')
    warn(
      `test:e2e is not carried over. Start \`tool-service serve\`, and run ${runner} against it.`,
    )
  }
}
