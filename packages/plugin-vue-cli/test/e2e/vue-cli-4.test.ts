import fs from 'node:fs'
import path from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import { linkedVueCli } from '../../../e2e/harness/linked-vue-cli.ts'
import {
  ADDRESS_ROUTE,
  CHECK_IS_OFF,
  probeGuards,
  GUARDED,
  UNCHECKED,
} from '../../../e2e/harness/server-guards.ts'

afterAll(closePages)
afterAll(removeProjects)

const FIXTURE = path.join(import.meta.dirname, '../../../../fixtures/adopt/vue-cli-4')

function shop(engine: string) {
  const project = linkedVueCli({
    engine,
    cli: 4,
    vue: '2.6',
    libraries: ['sass', 'sass-loader'],
    manifest: { browserslist: ['> 1%', 'last 2 versions'] },
    // With this folder among the module folders, require.context would list each file twice.
    files: { 'jsconfig.json': { compilerOptions: { baseUrl: './' } } },
  })
  const filter = (file: string) => !/(package\.json|node_modules)$/.test(file)
  fs.cpSync(FIXTURE, project.root, { recursive: true, filter })
  return project
}

async function expectShop(url: string) {
  const { page, problems } = await openPage(url)
  const styleOf = (selector: string, name: string) =>
    page.locator(selector).evaluate((node, key) => getComputedStyle(node)[key], name)
  expect(await page.textContent('.inner')).toBe('Nothing yet')
  expect(await page.textContent('h1')).toBe('Adopted vue-cli-4')
  expect(await page.textContent('em.price')).toBe('3')
  expect(await page.title()).toBe('Shop & Co')
  expect(await page.getAttribute('meta[name=app]', 'content')).toBe('/vue-cli-4')
  expect(JSON.parse(await page.innerText('pre'))).toEqual({
    accent: '#0a141e',
    shelves: ['./tea.js'],
    path: '/shop/tea',
    bytes: '746561',
    edition: 'fourth',
  })
  expect(await page.getAttribute('h1', 'class')).toMatch(/^App.*_title_/)
  expect(await styleOf('h1', 'marginLeft')).toBe('9px')
  expect(await styleOf('.inner', 'marginLeft')).toBe('7px')
  expect(await styleOf('.inner', 'backgroundImage')).toMatch(/\/static\/img\/dot\.\w{8}\.gif/)
  expect(await styleOf('pre', 'backgroundImage')).toBe(`url("${url}mark.svg")`)
  expect(await page.getAttribute('img', 'src')).toMatch(/^\/static\/img\/dot\.\w{8}\.gif$/)
  expect(await page.innerHTML('main')).toContain('</p> <em')
  expect(problems).toEqual([])
  return page
}

describe.each(ENGINES)('Vue CLI 4 on %s', (engine) => {
  test('builds in the old layout, with what the config taps', async () => {
    const project = shop(engine)
    const { all } = await project.build(['--progress'])
    expect(all.match(/^warning .*/gm)).toEqual([
      'warning --progress has no effect, unless your config reads it.',
    ])
    const files = project.list().map((file) => file.replace(/\.\w{8}\./, '.').replace(/\d+/, 'n'))
    expect(files.toSorted()).toEqual([
      'index.html',
      'mark.svg',
      'static/css/app.css',
      'static/img/dot.gif',
      'static/js/app.js',
      'static/js/chunk-vendors.js',
      'static/js/n.js',
    ])
    const html = project.read('dist/index.html')
    expect(html.match(/rel="pre\w+"[^>]*/g)).toEqual(['rel="preload" as="style"'])
    expect(html).toMatch(/<div id="app"><\/div><script src/)
    const app = project.read(`dist/${project.list().find((file) => /js\/app/.test(file))}`)
    expect(app).toContain('loadShop')
    expect(app).not.toContain('Left out of a build')
    await expectShop(await hostFolder(project.resolve('dist')))
  })

  test('serves with the old devServer keys, and applies an edit', async () => {
    const project = shop(engine)
    // The check is off, as the fixture has it, on Rspack. The test of Vue CLI 5 has it on there.
    const isOff = engine === 'rspack'
    project.editFile('vue.config.js', 'disableHostCheck: true', `disableHostCheck: ${isOff}`)
    project.editFile('vue.config.js', 'before(app) {', `before(app) { ${ADDRESS_ROUTE}`)
    const { url, stop, output } = await project.serve()
    expect(await probeGuards(url)).toEqual(isOff ? UNCHECKED : GUARDED)
    expect(output().includes(CHECK_IS_OFF)).toBe(isOff)
    const page = await expectShop(url)
    expect(await (await fetch(`${url}api/first`)).json()).toEqual({ from: 'before' })
    const last = await fetch(`${url}api/last`, { method: 'POST' })
    expect(await last.json()).toEqual({ from: 'after' })

    await page.evaluate(() => Object.assign(window, { isSamePage: true }))
    project.editFile('src/App.vue', 'Adopted', 'Edited')
    await page.getByText('Edited vue-cli-4').waitFor()
    expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true)
    await stop()
  })

  test('runs css-loader and the loaders of a component where the config asks', async () => {
    const project = shop(engine)
    project.write({
      'shout.js': "module.exports = (source) => source.replace('>Nothing <', '>Much<')",
      'mark.js': "module.exports = (source) => source.replace('MARK', '!')",
      'wrap.js': 'module.exports = (svg) => `<template>${svg}</template>`',
      'src/cup.svg': '<svg><text>cup</text></svg>',
      'src/deep/_parts.scss': 'p /deep/ b { margin-left: 2px } p >>> u { margin-left: 3px }',
      'note.js':
        'module.exports = (text) => `export default (c) => { c.options.note = ${text.trim()} }`',
      'src/App.vue': `<template><p :class="$style.bigText"><i>Nothing </i>{{ $options.note.text }}<b>MARK</b><u /><cup /></p></template>
<script>import Cup from './cup.svg?inline'; export default { components: { Cup } }</script>
<style scoped lang="scss">@import './deep/parts';</style>
<style module>.big-text { margin-left: 9px }</style>
<style scoped>:global s { margin: 0 } p >>> i { margin-left: 5px; background: url(~@/assets/dot.gif) }</style>
<note lang="json">{ "text": "noted" }</note>
<docs>Read by no loader</docs>`,
      'vue.config.js': `const given = require('webpack')
const asBabelImports = given.__esModule ? given : { ...given }
if (asBabelImports.version[0] !== '5') throw new Error('Not the engine')
if (require('webpack-sources') !== given.sources) throw new Error('Not its sources')
module.exports = {
  publicPath: './',
  css: {
    requireModuleExtension: true,
    loaderOptions: {
      css: { localsConvention: 'camelCaseOnly', modules: { localIdentName: 'my-[local]' } },
      postcss: { plugins: [(root) => root.walkDecls((one) => { one.value = one.value.replace('5px', '6px') })] },
    },
  },
  configureWebpack: {
    module: { rules: [{ test: /\\.vue$/, loader: require.resolve('./mark.js') }] },
    plugins: [new (require('vue-loader/lib/plugin'))()],
  },
  chainWebpack(config) {
    config.module.rule('svg').uses.clear().end().oneOf('inline').resourceQuery(/inline/)
      .use('vue-loader').loader(require.resolve('vue-loader')).end()
      .use('wrap').loader(require.resolve('./wrap.js'))
    config.module.rule('vue').use('shout').loader(require.resolve('./shout.js'))
    config.module.rule('note').resourceQuery(/blockType=note/).type('javascript/auto')
      .use('note').loader(require.resolve('./note.js'))
  },
}`,
    })
    await project.build()
    const { page, problems } = await openPage(await hostFolder(project.resolve('dist'), '/a/b/'))
    expect(await page.textContent('p')).toBe('Muchnoted!cup')
    expect(await page.getAttribute('p', 'class')).toMatch(/^my-big-?text$/i)
    const margins = await page
      .locator('p, i, b, u')
      .evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).marginLeft))
    expect(margins).toEqual(['9px', '6px', '2px', '3px'])
    expect(problems).toEqual([])
  })
})

test('a rule that Rspack would apply to every file is refused there', async () => {
  const vue = { configureWebpack: { module: { rules: [{ realResource: '/a', loader: 'a' }] } } }
  const project = linkedVueCli({ engine: 'rspack', cli: 4, vue: '2.6', manifest: { vue } })
  expect((await project.run(['inspect'])).all).toContain('"realResource" needs webpack')
})

test('loaders and plugins with the habits of webpack 4 run on Rspack', async () => {
  const project = linkedVueCli({
    engine: 'rspack',
    cli: 4,
    vue: '2.6',
    files: {
      'src/main.js': "import icon from './cup.svg'\ndocument.title = icon",
      'src/cup.svg': '<svg />',
      'node_modules/svg-sprite-loader/index.js': `require('webpack/package.json')
require('webpack/lib/RuleSet')
module.exports = function () {
  if (this._compilation) this._compilation.moduleGraph.getIssuer(this._module)
  return 'export default "#cup"'
}`,
      'node_modules/inline-app/index.js': `const Html = require('html-webpack-plugin')
module.exports = class {
  apply({ hooks }) {
    hooks.compilation.tap('inline', (compilation) =>
      Html.getHooks(compilation).alterAssetTagGroups.tap('inline', (page) => {
        page.bodyTags = [{ tagName: 'script', innerHTML: compilation.assets['js/app.js'].source() }]
      }))
    hooks.done.tapPromise('report', async () => require('fs').writeFileSync('report.txt', ''))
    hooks.emit.tap('inline', ({ assets }) => {
      delete assets['js/app.js']
      assets['note.txt'] = { source: () => 'Inlined', size: () => 7 }
    })
  }
}`,
      'vue.config.js': `module.exports = {
  filenameHashing: false,
  productionSourceMap: false,
  chainWebpack(config) {
    config.plugins.delete('preload')
    config.plugin('inline').after('html').use('inline-app')
    config.module.rule('svg').uses.clear().end().use('sprite').loader('svg-sprite-loader')
  },
}`,
    },
  })
  await project.build(['--dry-run'])
  expect(fs.existsSync(project.resolve('report.txt'))).toBe(false)
  await project.build()
  expect(fs.existsSync(project.resolve('report.txt'))).toBe(true)
  expect(project.list()).toEqual(['index.html', 'note.txt'])
  expect(project.read('dist/index.html')).toContain('document.title="#cup"')
})
