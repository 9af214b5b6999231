import path from 'node:path'
import { createProject } from '../../test-utils/src/index.ts'
import { expect, test } from 'vitest'

const plugin = path.resolve(import.meta.dirname, '..')

type Table = Record<string, string>
interface Manifest {
  scripts: Table
  dependencies: Table
  devDependencies: Table
  [field: string]: unknown
}

async function adopt(manifest: Partial<Manifest>, files: Table = {}) {
  const devDependencies = { '@vue/cli-service': '~5.0.8', ...manifest.devDependencies }
  const pkg = { name: 'app', dependencies: { vue: '^2.7.0' }, ...manifest, devDependencies }
  const before = { 'package.json': `${JSON.stringify(pkg, null, 2)}\n`, ...files }
  const project = createProject({ files: before, plugins: { '@tool/plugin-rspack': '1.0.0' } })
  const report = await project.add(plugin)
  expect(report.conflicts).toEqual([])
  const after = project.pkg as Manifest
  const said = report.messages.join('\n')
  return { project, before, report, said, pkg: after, dev: after.devDependencies ?? {} }
}

const withBabel = { '@vue/cli-plugin-babel': '~4.5.0', 'core-js': '^3.6.5' }
const vuePreset = "module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }"

test('runs the new bin wherever the old one ran', async () => {
  const { pkg, said } = await adopt(
    {
      scripts: {
        serve: 'cross-env A=1 vue-cli-service serve --open',
        all: 'npx vue-cli-service lint&&./node_modules/.bin/vue-cli-service build',
        big: 'node --max_old_space_size=4096 node_modules/@vue/cli-service/bin/vue-cli-service.js build',
        other: 'my-vue-cli-service-wrapper',
      },
      'lint-staged': { '*.vue': ['vue-cli-service lint', 'git add'] },
    },
    { Dockerfile: 'RUN npx vue-cli-service build' },
  )
  expect(pkg.scripts).toEqual({
    serve: 'cross-env A=1 tool-service serve --open',
    all: 'npx tool-service lint&&./node_modules/.bin/tool-service build',
    big: 'node --max_old_space_size=4096 node_modules/@tool/service/bin/tool-service.cjs build',
    other: 'my-vue-cli-service-wrapper',
  })
  expect(pkg['lint-staged']).toEqual({ '*.vue': ['tool-service lint', 'git add'] })
  expect(said).toContain('Dockerfile names vue-cli-service')
})

test('records Vue CLI, changes nothing the second time, and can be taken back', async () => {
  const { project, before, pkg } = await adopt(
    {
      scripts: { build: 'vue-cli-service build' },
      devDependencies: { ...withBabel, '@vue/cli-plugin-unit-jest': '~4.5.0', 'node-sass': '^4' },
    },
    { 'babel.config.js': vuePreset },
  )
  expect(pkg.vueCli).toEqual({ version: 5, plugins: ['babel', 'unit-jest'] })
  expect(pkg.devDependencies).not.toHaveProperty('@vue/cli-service')
  expect((await project.add(plugin)).changed).toEqual([])
  await project.remove(plugin)
  expect(project.files).toEqual(before)
})

test('names a Babel config below the root', async () => {
  const { said } = await adopt({ devDependencies: withBabel }, { 'src/old/.babelrc': '{}' })
  expect(said).toContain('src/old/.babelrc is not read')
})

test.each([
  ['~4.5.5', 'back, install typescript@5 and run: tool add typescript'],
  ['^5.4.0', 'back, run: tool add typescript'],
])('says how a project with TypeScript %s gets its type check back', async (typescript, advice) => {
  const devDependencies = { '@vue/cli-plugin-typescript': '~5.0.0', typescript }
  expect((await adopt({ devDependencies })).said).toContain(advice)
})

test('leaves a project without Vue CLI alone', async () => {
  const files = { 'package.json': '{ "devDependencies": { "less-loader": "^4.0.0" } }\n' }
  expect((await createProject({ files }).add(plugin)).changed).toEqual([])
})

test('replaces only what cannot run', async () => {
  const { dev, pkg, said } = await adopt(
    {
      devDependencies: {
        'node-sass': '^4.14.1',
        'sass-loader': '^12.0.0',
        less: '^2.7.3',
        'less-loader': '^4.1.0',
        webpack: '^4.46.0',
        'copy-webpack-plugin': '6.4.0',
        'svg-sprite-loader': 'github:me/fork',
        happypack: '^5.0.0',
        'script-ext-html-webpack-plugin': '2.1.3',
        'prerender-spa-plugin': '^3.4.0',
      },
    },
    { 'vue.config.js': "require('prerender-spa-plugin')\n// require('happypack')" },
  )
  expect(dev).toMatchObject({
    sass: '^1.77.0',
    'sass-loader': '^12.0.0',
    less: '^3.13.1',
    'less-loader': '^7.3.0',
    'copy-webpack-plugin': '6.4.0',
    'svg-sprite-loader': 'github:me/fork',
  })
  expect(Object.keys(dev).filter((name) => /node-sass|happypack|^webpack$/.test(name))).toEqual([])
  expect(pkg.overrides).toEqual({
    'prerender-spa-plugin': { webpack: '^5.0.0' },
    'script-ext-html-webpack-plugin': { webpack: '^5.0.0', 'html-webpack-plugin': '^5.0.0' },
  })
  expect(said).not.toContain('script-ext')
  expect(said).toContain('prerender-spa-plugin was made for webpack 4')
})

test('declares what the project used through Vue CLI, and no more', async () => {
  const { dev } = await adopt(
    { postcss: { plugins: { autoprefixer: {} } } },
    {
      'vue.config.js': `const more = require('./build/more')
        module.exports = { chainWebpack: (c) => c.module.rule('images').use('url-loader').tap(more) }`,
      'build/more.js': "require('chalk'); exports.rule = { loader: 'ts-loader' }",
      'src/main.js': "import qs from 'qs'",
    },
  )
  expect(Object.keys(dev).sort()).toEqual(
    ['autoprefixer', 'chalk', 'postcss', 'qs', 'ts-loader', 'typescript'].sort(),
  )
})

test('removes the pins that would break the build', async () => {
  const resolutions = { '**/webpack': '4.46.0', postcss: '^8.4.31', ajv: '^6.12.6', ejs: '^3.1.10' }
  const { pkg, said } = await adopt({ resolutions })
  expect(pkg.resolutions).toEqual({ postcss: '^8.4.31', ejs: '^3.1.10' })
  expect(said).toContain('Removed ajv@^6.12.6 from "resolutions"')
})

test.each([
  ['only the preset', vuePreset, 'export default `<p>text</p>`', []],
  ['a plugin', "exports.plugins = [['import', { libraryName: 'x' }]]", '', ['@babel/core']],
  ['standard syntax', "exports.plugins = ['@babel/plugin-proposal-optional-chaining']", '', []],
  [
    'JSX',
    vuePreset,
    'export default { render() { return (\n<p>text</p>) } }',
    ['@babel/core', '@vue/babel-helper-vue-jsx-merge-props', '@vue/babel-preset-jsx'],
  ],
])('installs the Babel that %s needs', async (_, config, script, added) => {
  const files = { 'babel.config.js': config, 'src/App.vue': `<script>${script}</script>` }
  const { dev, report } = await adopt({ devDependencies: withBabel }, files)
  expect(Object.keys(dev).sort()).toEqual([...added, 'core-js'])
  expect(report.changed).toEqual(['package.json'])
})

test('keeps the Babel config loadable for the ESLint parser', async () => {
  const devDependencies = { ...withBabel, '@babel/eslint-parser': '^7.12.0' }
  const inFile = await adopt({ devDependencies }, { 'babel.config.js': vuePreset })
  expect(inFile.dev['@vue/cli-plugin-babel']).toBe('file:.vue-cli/cli-plugin-babel')
  expect(inFile.project.files['.vue-cli/cli-plugin-babel/preset.js']).toContain('babel-preset-app')

  const babel = { presets: ['@vue/cli-plugin-babel/preset', '@babel/preset-env'] }
  const inManifest = await adopt({ devDependencies, babel })
  expect(inManifest.pkg.babel).toEqual({ presets: ['@vue/babel-preset-app', '@babel/preset-env'] })
  expect(inManifest.report.changed).toEqual(['package.json'])
})

test('says which test runners are not carried over', async () => {
  const { said, dev } = await adopt({
    devDependencies: { '@vue/cli-plugin-unit-mocha': '4', '@vue/cli-plugin-e2e-cypress': '4' },
  })
  expect(said).toMatch(/Mocha is not carried over[\s\S]*test:e2e is not carried over/)
  expect(dev).toHaveProperty('cypress')
})
