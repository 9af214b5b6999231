import fs from 'node:fs'
import path from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'

afterAll(closePages)
afterAll(removeProjects)

interface Setup {
  engine?: string
  version?: number
  had: string[]
  /** Libraries of the tests, by the name that the project knows them under. */
  links?: Record<string, string>
  files: Record<string, string | object>
}

function adopted({ engine = 'rspack', version = 5, had, links, files }: Setup) {
  const manifest = { type: 'commonjs', vueCli: { version, plugins: had } }
  const page = { 'public/index.html': '<head></head><body><div id="app"></div></body>' }
  const plugins = ['vue', 'vue-cli']
  const project = linkedProject({ engine, plugins, manifest, files: { ...page, ...files } })
  for (const [name, library] of Object.entries({ vue: 'vue2', ...links })) {
    const link = project.resolve(`node_modules/${name}`)
    const target = path.resolve(import.meta.dirname, '../../../e2e/node_modules', library)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(fs.realpathSync(target), link, 'junction')
  }
  return project
}

const same = (...names: string[]) => Object.fromEntries(names.map((name) => [name, name]))

const renames = (from: string, to: string) =>
  `() => ({ visitor: { StringLiteral({ node }) { if (node.value === '${from}') node.value = '${to}' } } })`

describe.each(ENGINES)('on %s', (engine) => {
  test('runs Babel plugins, JSX, decorators, polyfills and the pwa key', async () => {
    const project = adopted({
      engine,
      version: 4,
      had: ['babel', 'typescript', 'pwa'],
      links: same('@babel/core', '@vue/babel-preset-jsx', 'core-js'),
      files: {
        '.browserslistrc': 'chrome 70',
        'tsconfig.json': { compilerOptions: { target: 'esnext', experimentalDecorators: true } },
        'babel.config.js': `module.exports = (api) => ({
          presets: [['@vue/cli-plugin-babel/preset', { polyfills: ['es.array.at'] }]],
          plugins: ['@babel/plugin-proposal-optional-chaining'],
          env: { [api.env()]: { plugins: [${renames('CONFIG', 'config')}] } },
        })`,
        'vue.config.js': `module.exports = {
          publicPath: '/shop/',
          pwa: {
            name: 'Shop',
            iconPaths: { favicon16: null, favicon32: null },
            workboxPluginMode: 'InjectManifest',
            workboxOptions: { swSrc: 'src/worker.js' },
          },
          chainWebpack(config) {
            config.module.rule('js').use('babel-loader')
              .tap((options) => ({ ...options, cacheDirectory: true, plugins: [${renames('TAP', 'tap')}] }))
            config.module.rule('ts').uses.delete('cache-loader')
            config.module.rule('ts').use('ts-loader').tap((options) => ({ ...options, happyPackMode: false }))
            config.plugin('fork-ts-checker').tap(([options]) => [{ ...options, memoryLimit: 1 }])
            config.plugin('workbox').tap((args) => (args[0].exclude.push(/\\.txt$/), args))
          },
        }`,
        'public/manifest.json': { short_name: 'Mine' },
        'public/notes.txt': 'not cached',
        'src/worker.js': 'workbox.precaching.precacheAndRoute(self.__precacheManifest)',
        'src/types.ts': 'export interface Shape {}',
        'src/main.ts': `import Vue from 'vue'
          import App from './App.vue'
          export { Shape } from './types'
          const prop = (target: object, key: string) => { (target as any)[key] = 'kept' }
          class Model { @prop field!: string }
          const text = [new Model().field, 'CONFIG'].join(' ')
          new Vue({ render: (h) => h(App, { props: { text } }) }).$mount('#app')`,
        'src/App.vue': `<script>
          import old from './old.js'
          const shout = (target, key, descriptor) => ({ ...descriptor, value: () => key })
          class Voice { @shout legacy() {} }
          export default {
            props: ['text'],
            render() {
              return <p domPropsTitle="jsx">{[this.text, 'TAP', new Voice().legacy(), old].join(' ')}</p>
            },
          }</script>`,
        'src/old.js': "module.exports = 'c-j-s'.replaceAll('-', '')",
      },
    })
    const { all } = await project.build()
    expect(all).not.toMatch(/warn/i)

    const { page, problems } = await openPage(await hostFolder(project.resolve('dist'), '/shop/'))
    expect(await page.textContent('p[title=jsx]')).toBe('kept config tap legacy cjs')
    expect(problems).toEqual([])
    const scripts = project.list().filter((file) => /^js\/.*\.map$/.test(file))
    const sources = scripts.map((file) => project.read(`dist/${file}`)).join()
    expect(sources).toContain('es.string.replace-all.js')
    expect(sources).toContain('es.array.at.js')

    expect(await page.getAttribute('link[rel=manifest]', 'href')).toBe('/shop/manifest.json')
    expect(await page.locator('link[rel=icon]').count()).toBe(0)
    expect(JSON.parse(project.read('dist/manifest.json'))).toMatchObject({
      name: 'Shop',
      short_name: 'Mine',
    })
    const list = project.list().find((file) => file.startsWith('precache-manifest.'))
    expect(project.read('dist/worker.js')).toMatch(`importScripts("/shop/${list}","https://`)
    expect(project.read(`dist/${list}`)).toContain('"/shop/index.html"')
    expect(project.read(`dist/${list}`)).not.toMatch(/notes\.txt|\.map/)
  })
})

test('needs no Babel for the presets alone, and says how to get it for a plugin', async () => {
  const presets = ['@vue/app', '@babel/preset-env']
  const files = { '.babelrc': { presets }, 'src/main.js': 'console.log(window.a?.b)' }
  const project = adopted({ had: ['babel'], files })
  expect((await project.run(['inspect', '--rule', 'js'])).stdout).not.toContain('babel-loader')
  await project.build()

  project.write({ '.babelrc': { presets, plugins: ['lodash'] } })
  const { all, exitCode } = await project.run(['build'])
  expect([exitCode, all]).toEqual([1, expect.stringContaining('@babel/core@7')])
})

test.each(ENGINES)(
  'updates old Workbox options, and bundles the worker with %s',
  async (engine) => {
    const project = adopted({
      engine,
      version: 4,
      had: ['pwa'],
      files: {
        'src/main.js': '',
        'vue.config.js': `exports.pwa = { workboxOptions: {
        importWorkboxFrom: 'local', globPatterns: ['*'], navigateFallbackBlacklist: [/api/],
        runtimeCaching: [{ urlPattern: 'a', handler: 'networkFirst' }],
      } }`,
        'node_modules/workbox-webpack-plugin/package.json': { version: '7.3.0' },
        'node_modules/workbox-build/build/lib/bundle.js': "throw new Error('The slow way')",
        'node_modules/workbox-core/index.mjs':
          "export const cache = (n) => console.log('cached', n)",
        'node_modules/workbox-webpack-plugin/build/generate-sw.js': `
        const { bundle } = require('workbox-build/build/lib/bundle')
        const core = JSON.stringify(require.resolve('workbox-core/index.mjs'))
        exports.GenerateSW = class {
          constructor(options) { console.log(Object.keys(options).join(), options.runtimeCaching[0].handler) }
          apply(compiler) {
            compiler.hooks.thisCompilation.tap('sw', (compilation) => {
              compilation.hooks.processAssets.tapPromise('sw', async () => {
                const unbundledCode = 'import { cache } from ' + core + '; cache(1)'
                const [{ name, contents }] = await bundle({ unbundledCode, swDest: 'sw.js' })
                compilation.emitAsset(name, new compiler.webpack.sources.RawSource(contents))
              })
            })
          }
        }`,
      },
    })
    const { all } = await project.build()
    expect(all).toContain('exclude,cacheId,navigateFallbackDenylist,runtimeCaching NetworkFirst')
    expect(all).toContain('no longer has the option globPatterns')
    expect(project.read('dist/sw.js')).toContain('console.log("cached"')
  },
)

const RULES = { semi: ['error', 'never'], 'no-debugger': 'error', 'no-console': 'warn' }

test.each([
  ['eslint6', { '.eslintrc.json': { root: true, rules: RULES, ignorePatterns: ['tests'] } }],
  [
    'eslint',
    {
      'eslint.config.js': `module.exports = ${JSON.stringify([{ rules: RULES }, { ignores: ['tests'] }])}`,
    },
  ],
])('lints with %s', async (eslint, config) => {
  const files = { ...config, 'src/main.js': 'console.log(1);\n', 'tests/a.js': 'debugger\n' }
  const legacy = Buffer.from('var a = "café";\n', 'latin1')
  const project = adopted({ had: ['eslint'], links: { eslint }, files })
  const checked = await project.run(['lint', '--no-fix'])
  expect([checked.exitCode, checked.all]).toEqual([1, expect.stringContaining('found 1 error')])

  project.write({ 'src/legacy.js': legacy })
  const fixed = await project.run(['lint'])
  expect(fixed.all).toContain('legacy.js is not UTF-8, so it was not fixed')
  expect(fs.readFileSync(project.resolve('src/legacy.js'))).toEqual(legacy)
  expect([fixed.exitCode, fixed.all]).toEqual([0, expect.stringContaining('no-console')])
  expect(project.read('src/main.js')).toBe('console.log(1)\n')
})

test('lints on save under serve, and in a build only if that is to fail', async () => {
  const project = adopted({
    had: ['eslint', 'pwa'],
    links: { eslint: 'eslint6' },
    files: {
      '.eslintrc.json': { root: true, rules: RULES },
      'src/main.js': 'console.log(1)\n',
      'vue.config.js': `exports.lintOnSave = process.env.LINT || true
        exports.chainWebpack = (config) => void config.plugins.delete('workbox')`,
    },
  })
  const server = await project.serve()
  await expect.poll(server.output).toContain('(no-console)')
  expect(await (await fetch(`${server.url}service-worker.js`)).text()).toContain('skipWaiting')
  await server.stop()

  expect((await project.build()).all).not.toContain('no-console')
  const strict = await project.run(['build'], { LINT: 'error' })
  expect([strict.exitCode, strict.all]).toEqual([1, expect.stringContaining('(no-console)')])
})

test('runs Jest with the old preset, in the test mode', async () => {
  const preset = "module.exports = require('@tool/plugin-vue-cli/jest-preset')('default', require)"
  const transformer = 'exports.process = (source) => source'
  const project = adopted({
    had: ['unit-jest', 'e2e-cypress'],
    links: same('jest'),
    files: {
      '.env.test': 'VUE_APP_WORD=tested',
      'jest.config.js': "exports.preset = '@vue/cli-plugin-unit-jest'",
      'node_modules/@vue/cli-plugin-unit-jest/jest-preset.js': preset,
      'node_modules/@vue/vue2-jest/index.js': transformer,
      'node_modules/jest-transform-stub/index.js': transformer,
      'node_modules/jest-serializer-vue/index.js': 'exports.test = exports.print = () => false',
      'src/Word.vue': 'module.exports = process.env.VUE_APP_WORD',
      'tests/unit/a.spec.js': `test('good', () => expect([require('@/Word'), location.host]).toEqual(['tested', 'localhost']))
        test('bad', () => expect(1).toBe(2))`,
    },
  })
  const { all, exitCode } = await project.run(['test:unit', '--engine', 'rspack', '--ci'])
  expect([exitCode, all]).toEqual([1, expect.stringContaining('1 failed, 1 passed')])
  expect((await project.run(['test:e2e'])).all).toContain('e2e-cypress, which is not carried over')
})
