import fs from 'node:fs'
import path from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import {
  ADDRESS_ROUTE,
  CHECK_IS_OFF,
  probeGuards,
  GUARDED,
  UNCHECKED,
} from '../../../e2e/harness/server-guards.ts'

afterAll(closePages)
afterAll(removeProjects)

const FIXTURE = path.resolve(import.meta.dirname, '../../../../fixtures/adopt/build-scripts')

function project(engine: string, files: Record<string, string | object>) {
  const libraries = ['webpack-chain', 'build-plugin-moment-locales', 'moment', 'jest']
  const manifest = { type: 'commonjs' }
  return linkedProject({ engine, plugins: ['build-scripts'], libraries, manifest, files })
}

function ownTasks(engine: string, files: Record<string, string | object>) {
  const app = project(engine, {})
  for (const folder of ['plugins', 'public', 'src']) {
    fs.cpSync(path.join(FIXTURE, folder), app.resolve(folder), { recursive: true })
  }
  app.write(files)
  return app
}

const PLUGINS = ['./plugins/web.cjs', ['./plugins/greeting.js', { name: 'it' }], './spy.js']

/** Writes each hook's name and the keys of its argument to hooks.log. */
const SPY = `
const hooks = 'before.start.load before.start.run before.start.devServer after.start.devServer after.start.compile before.build.load before.build.run after.build.compile before.test.load before.test.run after.test error'
module.exports = ({ onHook }) => {
  for (const hook of hooks.split(' ')) onHook(hook, (details) =>
    require('fs').appendFileSync('hooks.log', hook + ': ' + Object.keys(details) + '\\n'))
}`

describe.each(ENGINES)('on %s', (engine) => {
  test("builds a plugin's own task, written for webpack 4", async () => {
    const app = ownTasks(engine, {
      'other.json': `{ // JSON5
        outputDir: 'build', plugins: ${JSON.stringify([...PLUGINS, './old.js'])},
        modeConfig: { test: { outputDir: 'site', plugins: [['./plugins/greeting.js', { name: 'staged' }]] } },
      }`,
      'spy.js': SPY,
      'src/extra.js': `require('fs'); require('host'); try { require('./secret') } catch {}
        console.log('dropped'); document.title = [require('./plain.jsx'), require('./odd.jsx'), FLAG, DEEP, process.env.NODE_ENV].join()`,
      'src/plain.jsx': 'const h = (tag) => tag; module.exports = <swc />',
      'src/odd.jsx': '@decorated class A {}',
      'babel-loader/index.js': `module.exports = function () {
        this.async()(null, 'module.exports = "babel ' + this.getOptions().presets.length + '"')
      }`,
      'src/secret.js': `window.secret = 'classified'`,
      'old.js': `
        const fs = require('fs')
        const webpack = require('webpack')
        const DefinePlugin = require('webpack/lib/DefinePlugin')
        class TerserPlugin { apply() { throw new Error('The old minifier ran') } }
        module.exports = ({ onGetWebpackConfig, registerCliOption, onHook }) => {
          onGetWebpackConfig(async (config) => {
            await new Promise((resolve) => setTimeout(resolve))
            config.entry('index').add('./src/extra.js')
            config.externals([(_, request, done) => request === 'host' ? done(null, 'var 1') : done()])
            config.module.rule('jsx').test(/jsx$/).use('babel').loader(require.resolve('./babel-loader'))
              .options({ presets: ['@babel/preset-env', ['@babel/preset-react', { pragma: 'h' }]] })
            config.node.set('fs', 'empty')
            config.output.jsonpFunction('loadChunk')
            config.devtool('#cheap-source-map')
            config.optimization.namedModules(true).minimizer('terser')
              .use(TerserPlugin, [{ cache: true, terserOptions: { compress: { drop_console: true } } }])
            config.plugin('html').use(require('html-webpack-plugin'), [{ filename: 'old.html' }])
            config.plugin('plain').use({ apply: ({ hooks }) => hooks.emit.tap('plain', ({ assets }) => {
              assets['plain.txt'] = { source: () => 'text', size: () => 4 }
            }) })
            config.plugin('ignore').use(webpack.IgnorePlugin, [/secret/])
          })
          registerCliOption({ name: 'build-id', commands: ['build'], configWebpack(config, id) {
            config.plugin('flag').use(webpack.DefinePlugin, [{ FLAG: id + 1 }])
          } })
          onHook('before.build.run', ({ config }) => {
            config[0].plugins.push(new DefinePlugin({ DEEP: '"deep"' }))
            fs.writeFileSync(config[0].output.path + '/early.txt', '')
          })
        }`,
      'site/.gitkeep': '',
    })
    const flags = ['--config', 'other.json', '--mode', 'test', '--build-id', '6']
    await app.build(flags)
    expect(app.read('hooks.log')).toBe(
      'before.build.load: args,webpackConfig\nbefore.build.run: args,config\nafter.build.compile: stats\n',
    )
    expect(app.list('site')).toEqual(expect.arrayContaining(['early.txt', 'index.js']))
    expect(app.read('site/plain.txt')).toBe('text')
    expect(app.read('site/old.html')).toContain('<body><script src="index.js">')
    expect(app.read('site/index.js')).not.toMatch(/classified|dropped/)
    const { page, problems } = await openPage(await hostFolder(app.resolve('site')))
    expect(await page.textContent('h1')).toBe('Adopted staged')
    expect(await page.title()).toBe('swc,babel 2,7,deep,production')
    expect(problems).toEqual([])
  })

  test('gives the app task to plugins that only change configs', async () => {
    const app = project(engine, {
      'build.config.ts': `
        const locales: string[] = ['de']
        export default { outputDir: 'out', plugins: [['build-plugin-moment-locales', { locales }], './entry.mjs'] }`,
      'entry.mjs': `
        import webpack, { BannerPlugin } from 'webpack'
        export default ({ onGetConfig }) => onGetConfig(async (config) => {
          config.entry('index').add('./src/index.js')
          config.resolve.symlinks(false)
          config.plugin('banner').use(BannerPlugin, ['from a plugin'])
          config.plugin('word').use(webpack.DefinePlugin, [{ WORD: '"locales "' }])
        })`,
      'src/index.js': `document.body.append(WORD + require('moment').locale('de'))`,
    })
    await app.build()
    const scripts = app.list('out').filter((file) => file.endsWith('.js'))
    const code = scripts.map((file) => app.read(`out/${file}`)).join()
    expect(code).toContain('from a plugin')
    expect(code).not.toContain('janvier')
    const { page } = await openPage(await hostFolder(app.resolve('out')))
    expect((await page.textContent('body'))?.trim()).toBe('locales de')
  })

  test('serves with the options of webpack-dev-server 3, and calls the hooks', async () => {
    const app = ownTasks(engine, {
      'build.json': { plugins: [...PLUGINS, './server.js'] },
      'spy.js': SPY,
      'server.js': `module.exports = ({ onGetWebpackConfig, onHook }) => {
        onGetWebpackConfig(({ devServer }) => devServer.quiet(true).overlay(false).set('lazy', true)
          .set('before', (app) => app.get('/api', (_, response) => response.send('mocked')) && ${ADDRESS_ROUTE}))
        onHook('before.start.devServer', ({ devServer, url }) =>
          devServer.app.get('/url', (_, response) => response.send(url)))
      }`,
    })
    const server = await app.serve()
    const get = async (route: string) => (await fetch(server.url + route)).text()
    expect([await get('api'), await get('url')]).toEqual(['mocked', server.url])
    expect(await get('index.js')).toContain('Adopted it')
    expect(server.output()).toContain('devServer.lazy has no effect')
    await expect
      .poll(() => app.read('hooks.log').trim().split('\n').sort())
      .toEqual([
        'after.start.compile: url,urls,isFirstCompile,stats',
        'after.start.devServer: url,urls,devServer',
        'before.start.devServer: url,urls,devServer',
        'before.start.load: args,webpackConfig',
        'before.start.run: args,config',
      ])
    expect(await probeGuards(server.url)).toEqual(GUARDED)
    const edited = app.read('server.js').replace('mocked', 'changed')
    app.write({ 'server.js': edited.replace('.quiet(', '.disableHostCheck(') })
    await expect.poll(() => get('api')).toBe('changed')
    expect(await probeGuards(server.url)).toEqual(UNCHECKED)
    expect(server.output()).toContain(CHECK_IS_OFF)
    app.editFile('build.json', '"it"', '"anew"')
    await expect.poll(() => get('index.js')).toContain('Adopted anew')
    await server.stop()
  })
})

test('says which class Rspack lacks', async () => {
  const app = project('rspack', {
    'build.config.js': `module.exports = { plugins: [({ context, onGetWebpackConfig }) =>
      onGetWebpackConfig((config) => config.plugin('x').use(context.webpack.PrefetchPlugin))] }`,
  })
  const { exitCode, all } = await app.run(['build'])
  expect(all).toContain('webpack.PrefetchPlugin needs webpack')
  expect(exitCode).toBe(1)
})

test('runs Jest with aliases, flags and the config of plugins', async () => {
  const app = project('webpack', {
    'build.json': { alias: { lib: './lib' }, plugins: ['./spy.js', './globals.js'] },
    'spy.js': SPY,
    'globals.js': `module.exports = ({ onGetJestConfig }) =>
      onGetJestConfig((config) => ({ ...config, globals: { FACTOR: 2 } }))`,
    'jest.config.js': 'module.exports = { transform: {} }',
    'lib/three.js': 'module.exports = 3',
    'a.test.js': `test('good', () => expect(require('lib/three') * FACTOR).toBe(6))
      test('bad', () => expect(1).toBe(2))`,
  })
  const passing = await app.run(['test', '--jest-test-name-pattern', 'good'])
  expect(passing.all).toContain('1 skipped, 1 passed')
  expect(passing.exitCode).toBe(0)
  expect((await app.run(['test', '**/a.test.js'])).exitCode).toBe(1)
  const start = 'before.test.load: args\nbefore.test.run: args,config\n'
  expect(app.read('hooks.log')).toBe(`${start}after.test: result\n${start}error: err\n`)
})
