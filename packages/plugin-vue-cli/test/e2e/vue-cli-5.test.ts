import { once } from 'node:events'
import net from 'node:net'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import { linkedVueCli } from '../../../e2e/harness/linked-vue-cli.ts'
import { ADDRESS_ROUTE, probeGuards, GUARDED } from '../../../e2e/harness/server-guards.ts'

afterAll(closePages)
afterAll(removeProjects)

const SOURCES = {
  'src/main.js': `import { createApp } from 'vue'
import App from './App'
import names from './names.module.css'
createApp(App, { name: names.wide }).mount('#app')`,
  'src/names.module.css': '.wide { margin-right: 4px }',
  'src/App.vue': `<template><p :class="[name, $style.far]"><x-mark>{{ text }}</x-mark></p></template>
<script setup>
defineProps(['name'])
const text = [process.env.BASE_URL, process.env.VUE_APP_STAGE, process.env.NODE_ENV].join()
</script>
<style scoped>p { margin-top: 3px }</style>
<style module>.far { margin-left: 9px }</style>`,
}

async function expectApp(url: string, text: string) {
  const { page, problems } = await openPage(url)
  expect(await page.textContent('p')).toBe(text)
  const margin = await page.locator('p').evaluate((node) => getComputedStyle(node).margin)
  expect(margin).toBe('3px 4px 16px 9px')
  expect(problems).toEqual([])
  return page
}

describe.each(ENGINES)('Vue CLI 5 on %s', (engine) => {
  test('builds pages with integrity, from an ES module with defineConfig', async () => {
    const project = linkedVueCli({
      engine,
      cli: 5,
      vue: '3',
      files: {
        ...SOURCES,
        '.env.test': 'NODE_ENV=production\nVUE_APP_STAGE=trial',
        'src/admin.js': 'document.title += " area"',
        'public/admin.html': '<title><%= htmlWebpackPlugin.options.title %></title>',
        'public/plain.js': 'var  asWritten = 1',
        'extra/terms.txt': 'Terms',
        'out/earlier.txt': 'Kept',
        'vue.config.mjs': `import { defineConfig } from '@vue/cli-service'
import webpack from 'webpack'
const { VueLoaderPlugin } = (await import('node:module')).createRequire(import.meta.url)('vue-loader')
export default defineConfig(() => ({
  publicPath: '/shop',
  integrity: true,
  filenameHashing: false,
  pages: { index: 'src/main.js', admin: { entry: 'src/admin.js', title: 'Admin' } },
  configureWebpack: () => ({ plugins: [new webpack.BannerPlugin('By the shop')] }),
  terser: { terserOptions: { toplevel: true, compress: { drop_console: true, unsafe: true } } },
  chainWebpack(config) {
    config.optimization.minimizer('css').tap((args) => {
      args[0].minimizerOptions.preset[1].colormin = false
      return args
    })
    if (!config.module.rule('svg').use('file-loader').get('options').name) throw new Error('No name')
    config.plugin('vue-loader').use(VueLoaderPlugin)
    config.plugin('copy').tap(([{ patterns }]) => [{ patterns: [...patterns, { from: 'extra' },
              { from: process.cwd() + '/extra/*.txt', to: process.cwd() + '/out/legal' }] }])
    config.module.rule('vue').use('vue-loader').tap((options) => ({
      ...options,
      compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') },
    }))
  },
}))`,
      },
    })
    const { all } = await project.build(['--mode', 'test', '--dest', 'out', '--no-module'])
    expect(all).toContain('as SWC minifies: compress.unsafe, toplevel.')
    expect(all).toContain('The cssnano options of "css" have no effect')
    expect(project.list('out').filter((file) => !file.endsWith('.css.map'))).toEqual([
      'admin.html',
      'css/index.css',
      'earlier.txt',
      'index.html',
      'js/admin.js',
      'js/admin.js.map',
      'js/chunk-vendors.js',
      'js/chunk-vendors.js.map',
      'js/index.js',
      'js/index.js.map',
      'legal/extra/terms.txt',
      'plain.js',
      'terms.txt',
    ])
    expect(project.read('out/plain.js')).toBe('var  asWritten = 1')
    expect(project.read('out/js/admin.js')).toContain('By the shop')
    const url = await hostFolder(project.resolve('out'), '/shop/')
    const page = await expectApp(url, '/shop/,trial,production')
    expect(await page.locator('[integrity^=sha384][crossorigin]').count()).toBe(3)
    expect(await (await openPage(`${url}admin.html`)).page.title()).toBe('Admin area')
  })

  test('keeps styles in the scripts, with options from package.json', async () => {
    const vue = { css: { extract: false }, indexPath: 'views/home.html' }
    const project = linkedVueCli({
      engine,
      cli: 5,
      vue: '3',
      manifest: { vue },
      files: { ...SOURCES, 'dist/earlier.txt': 'Kept', 'src/other.js': 'import "./main.js"' },
    })
    await project.build(['src/other.js', '--mode', 'staging', '--no-clean'])
    const files = ['earlier.txt', 'js/app.js', 'js/chunk-vendors.js', 'views/home.html']
    expect(project.list().filter((file) => !file.endsWith('.map'))).toEqual(files)
    expect(project.read('dist/js/app.js')).toContain('src/other.js')
    await expectApp(`${await hostFolder(project.resolve('dist'))}views/home.html`, '/,,development')
  })
})

test('serves Vue 3 past a busy port, with Sass and Less data and another static folder', async () => {
  const holder = net.createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void holder.close())
  await once(holder, 'listening')
  const { port } = holder.address() as net.AddressInfo
  const project = linkedVueCli({
    engine: 'rspack',
    cli: 5,
    vue: '3',
    libraries: ['sass', 'sass-loader', 'less', 'less-loader'],
    files: {
      ...SOURCES,
      'src/App.vue': SOURCES['src/App.vue']
        .replace('scoped>p { margin-top: 3px }', 'scoped lang="sass">\np\n  margin-top: $top\n')
        .replace('module>.far { margin-left: 9px', 'module lang="less">.far { margin-left: @left'),
      'public/terms.txt': 'Terms',
      'vue.config.cjs': `module.exports = require('@vue/cli-service').defineConfig({
  devServer: { port: ${port}, static: 'src', client: { webSocketURL: 'ws://localhost:1/ws' },
          onBeforeSetupMiddleware: ({ app }) => ${ADDRESS_ROUTE} },
  css: { loaderOptions: { sass: { additionalData: '$top: 3px' }, less: { globalVars: { left: '9px' } } } },
})`,
    },
  })
  const { url, stop } = await project.serve([])
  expect(Number(new URL(url).port)).toBeGreaterThan(port)
  await expectApp(url, '/,,development')
  expect(await probeGuards(url)).toEqual(GUARDED)
  expect(await (await fetch(`${url}terms.txt`)).text()).toBe('Terms')
  await stop()
})

test('a library has the files that its package.json names', async () => {
  const project = linkedVueCli({
    engine: 'rspack',
    cli: 5,
    vue: '2.7',
    files: {
      'src/App.vue':
        '<template><p>Kit</p></template><script>import Vue from "vue"; export default { version: Vue.version }</script><style>p { color: red }</style>',
    },
  })
  await project.build(['--target', 'lib', '--name', 'myKit', '--filename', 'kit'])
  const files = ['kit.common.js', 'kit.css', 'kit.umd.js', 'kit.umd.min.js']
  expect(project.list().filter((file) => !file.endsWith('.map'))).toEqual(files)
  const { page } = await openPage('about:blank')
  await page.addScriptTag({ content: 'Vue = { version: "outside" }' })
  await page.addScriptTag({ path: project.resolve('dist/kit.umd.min.js') })
  expect(await page.evaluate('myKit.version')).toBe('outside')
})

test("a hoisted ajv-keywords does not get ESLint's old ajv", async () => {
  const files = {
    'node_modules/ajv/package.json': { name: 'ajv', version: '6.12.6' },
    'node_modules/ajv-keywords/dist/index.js': "module.exports = require('ajv/package.json')",
    'vue.config.js': "exports.publicPath = '/' + require('ajv-keywords/dist').version",
  }
  const project = linkedVueCli({ cli: 5, vue: '3', files })
  expect((await project.run(['inspect', 'output.publicPath'])).all).toMatch(/^'?\/8\./)
})

test.each([
  ['module.exports = { outputDir: 3 }', '"outputDir" in vue.config.js must be of type string'],
  ['exports.publicPath = true', '"publicPath" in vue.config.js must be of type string'],
  ['require("gone")', "vue.config.js could not be loaded: Cannot find module 'gone'"],
  ['module.exports = 3', 'vue.config.js does not give an object'],
  [
    'exports.chainWebpack = (c) => c.plugin("htm").tap((x) => x)',
    '"chainWebpack" in vue.config.js',
  ],
])('%s is refused without a stack trace', async (config, message) => {
  const project = linkedVueCli({ cli: 5, vue: '3', files: { 'vue.config.js': config } })
  const { all, exitCode } = await project.run(['inspect'])
  expect(exitCode).toBe(1)
  expect(all).toContain(message)
  expect(all).not.toMatch(/^\s+at /m)
})
