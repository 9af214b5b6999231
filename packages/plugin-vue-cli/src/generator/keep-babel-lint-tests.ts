import { lowest, startsBelow } from '@tool/compat/generator'
import { BABEL_FILES, isBuiltIn } from '../official/babel/built-in-items.ts'
import { mayHoldJsx } from '../official/babel/may-hold-jsx.ts'
import { listSourceFiles, readConfig, type Adoption } from './open-adoption.ts'

const FOLDER = '.vue-cli'

interface StandIn {
  /** What each file exports, as source code. */
  exports: Record<string, string>
  /** The project's packages that those files require. */
  peers: string[]
  /** Who asks for the package. */
  reason: string
}

/**
 * Gives an old package's name to a few lines in the project, for configs that other programs read.
 * The real package would bring all of Vue CLI back as its peer.
 */
function addStandIn(adoption: Adoption, name: string, standIn: StandIn): void {
  const { api, cliVersion, set, info } = adoption
  const dir = `${FOLDER}/${name.replace('@vue/', '')}`
  const manifest = {
    name,
    version: cliVersion < 5 ? '4.5.19' : '5.0.9',
    description: `Stands in for the package of this name, because ${standIn.reason}`,
    private: true,
    peerDependencies: Object.fromEntries(standIn.peers.map((peer) => [peer, '*'])),
    peerDependenciesMeta: Object.fromEntries(
      standIn.peers.map((peer) => [peer, { optional: true }]),
    ),
  }
  api.tree.write(`${dir}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
  for (const [file, value] of Object.entries(standIn.exports)) {
    api.tree.write(`${dir}/${file}`, `module.exports = ${value}\n`)
  }
  set(name, `file:${dir}`)
  info(`${dir} stands in for ${name}, because ${standIn.reason}. Commit it.`)
}

const ESLINT_FILES = ['', '.js', '.cjs', '.json', '.yml', '.yaml'].map((end) => `.eslintrc${end}`)

/** Shared configs that read Vue CLI's webpack config, and the first versions that do not. */
const SHARED_CONFIGS = { '@vue/eslint-config-airbnb': '7', '@vue/eslint-config-standard': '8' }

export function keepLint(adoption: Adoption): void {
  const { api, pkg, declared, plugins, cliVersion, add, info } = adoption
  const config = readConfig(api.tree, ESLINT_FILES, pkg.eslintConfig)

  const readsConfig = Object.entries(SHARED_CONFIGS).some(([name, fixed]) => {
    const isTooOld = name.endsWith('standard') && startsBelow(declared[name], '5')
    return startsBelow(declared[name], fixed) && !isTooOld
  })
  if (readsConfig || config.includes('@vue/cli-service')) {
    addStandIn(adoption, '@vue/cli-service', {
      exports: {
        'index.js': '{ defineConfig: (config) => config }',
        'webpack.config.js': "require('@tool/service/webpack.config')",
      },
      peers: ['@tool/service'],
      reason: 'the ESLint config reads its webpack config',
    })
  }

  if (!plugins.includes('eslint')) {
    if (api.tree.exists('tslint.json')) {
      adoption.warn('lint no longer runs TSLint. Install tslint and run it, or `tool add eslint`.')
    }
    return
  }
  const reason = 'it came with the ESLint plugin'
  if (cliVersion < 4) {
    add('eslint', '^5.16.0', reason)
    add('eslint-plugin-vue', '^5.2.3', reason)
    if (config.includes('babel-eslint')) add('babel-eslint', '^10.1.0', reason)
  }
  if (pkg.gitHooks) add('yorkie', '^2.0.0', 'it runs "gitHooks"')
  if (!/lintOnSave['"]?\s*:\s*(false|['"]error)/.test(adoption.config)) {
    info("lintOnSave lints under serve. A build lints only with lintOnSave: 'error'.")
  }
}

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

const OLD_PRESET = '@vue/cli-plugin-babel/preset'
const PRESET = '@vue/babel-preset-app'
const CORE = '^7.26.0'

/** Programs that load the Babel config by themselves. */
const READERS =
  /^(@babel\/(eslint-parser|register|cli|node)|babel-(jest|loader)|jest|@storybook\/.+|vue-styleguidist)$/

/** Whether the config may list more than SWC does. Only running it can tell for sure. */
function mayListMore(config: string): boolean {
  const listed = [...config.matchAll(/['"`]([@\w][^'"`\s]*)['"`](?!\s*:)/g)].map(
    ([, name = '']) => name,
  )
  const unknown = listed.filter((name) => !isBuiltIn(name))
  // A plugin may be written out in the config.
  if (/\bvisitor\b/.test(config)) return true
  return /\bplugins\b/.test(config)
    ? unknown.some((name) => !/^(development|production|test|usage|entry)$/.test(name))
    : unknown.some((name) => /^@|preset/.test(name))
}

function scriptsOf(file: string, text: string): string[] {
  if (!file.endsWith('.vue')) return /\.(m?jsx?|tsx)$/.test(file) ? [text] : []
  return [...text.matchAll(/<script\b[^>]*>([\s\S]*?)<\/script>/g)].map(([, script = '']) => script)
}

function addJsx(adoption: Adoption): void {
  const { declared, add } = adoption
  const scripts = [...adoption.sources()].flatMap(([file, text]) => scriptsOf(file, text))
  if (!scripts.some(mayHoldJsx)) return
  const reason = 'it compiles the files that hold JSX'
  add('@babel/core', CORE)
  if (lowest(declared.vue)?.[0] === 3) return add('@vue/babel-plugin-jsx', '^1.4.0', reason)
  add('@vue/babel-preset-jsx', '^1.4.0', reason)
  add('@vue/babel-helper-vue-jsx-merge-props', '^1.4.0')
}

/** Keeps as much of Babel as the build and the project's other programs need. */
export function keepBabel(adoption: Adoption): void {
  const { api, pkg, declared, plugins, cliVersion, rangeOf, add, warn } = adoption
  if (!plugins.includes('babel')) return
  const config = readConfig(api.tree, BABEL_FILES, pkg.babel)

  for (const file of listSourceFiles(api.tree).filter((file) =>
    /\/\.babelrc(\.\w+)?$/.test(file),
  )) {
    warn(`${file} is not read. Move what it holds into the Babel config in the project's root.`)
  }
  addJsx(adoption)
  if (mayListMore(config) || adoption.config.includes('babel-loader')) {
    add('@babel/core', CORE, 'it runs the plugins of the Babel config')
  }
  if (startsBelow(declared['core-js'], '3')) {
    warn('core-js 2 cannot be used for polyfills, so none are added. Install core-js@3.')
  } else if (cliVersion >= 4) add('core-js', '^3.38.0', 'it holds the polyfills')

  const hasReader = [...Object.keys(declared), 'jest', 'babel-loader'].some(
    (name) => READERS.test(name) && rangeOf(name),
  )
  const namesPreset = /@vue\/(cli-plugin-babel|(babel-preset-)?app)\b/.test(config)
  if (!hasReader || !namesPreset) return
  add('@babel/core', CORE)
  const range = cliVersion < 4 ? '^3.12.1' : cliVersion < 5 ? '^4.5.19' : '^5.0.8'
  add(PRESET, range, 'other programs load the Babel config')

  const inManifest = JSON.stringify(pkg.babel) ?? ''
  if (inManifest.includes(OLD_PRESET)) {
    const babel: unknown = JSON.parse(inManifest.replaceAll(OLD_PRESET, PRESET))
    api.extendPackage({ babel }, { merge: false, forceOverwrite: true })
  }
  if (readConfig(api.tree, BABEL_FILES).includes(OLD_PRESET)) {
    addStandIn(adoption, '@vue/cli-plugin-babel', {
      exports: { 'preset.js': `require('${PRESET}')` },
      peers: [PRESET],
      reason: 'the Babel config names its preset',
    })
  }
}
