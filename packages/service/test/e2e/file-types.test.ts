import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'

afterAll(closePages)
afterAll(removeProjects)

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>'
const libraries = ['sass', 'sass-loader', 'less', 'less-loader', 'stylus', 'stylus-loader']

const files = {
  'tool.config.ts': `
    import { defineConfig } from '@tool/service'
    export default defineConfig({
      publicPath: process.env.BASE ?? '/',
      assetsDir: 'static',
      sourceMap: true,
      alias: { '@/moved': './lib/moved.js' },
      define: { ANSWER: '6 * 7' },
      transpileDependencies: ['@scope/raw'],
      css: { loaderOptions: { scss: { additionalData: '$z: 7;' } } },
    })`,
  'tsconfig.base.json':
    '\uFEFF{ "compilerOptions": { "paths": { "~lib/*": ["./none/*", "./lib/*"], "one": ["./lib/one.ts"], "$*": ["./lib/*"], }, }, }',
  'tsconfig.json':
    '{\r\n  // A comment\r\n  "extends": "./tsconfig.base",\r\n  "compilerOptions": { "jsxImportSource": "tiny", },\r\n}',
  'postcss.config.js': `export default {
    plugins: [{ postcssPlugin: 'brand', Declaration(d) { if (d.value === 'brand') d.value = 'rgb(1, 2, 3)' } }],
  }`,
  '.browserslistrc': 'chrome 70\nsafari 12\nios_saf 12.2\n',
  '.env': 'TOOL_APP_A=from env\nSECRET=hunter2',
  'public/index.html':
    '<!doctype html><html><head><!-- </head> --><title><%= TOOL_APP_A %></title><link rel="icon" href="<%= BASE_URL %>favicon.svg"></head><body><div id="app"></div></body></html>',
  'public/favicon.svg': SVG,
  'public/notes#1.txt': 'first',
  'public/#2.txt': 'second',
  'public/.well-known/a [1].js': 'var  untouched = 1 // as it is\n',
  'lib/one.ts': 'export enum One { A = 1 }',
  'lib/two.ts': 'export default 2',
  'lib/moved.js': 'export default "moved"',
  'node_modules/tiny/package.json': { name: 'tiny' },
  'node_modules/tiny/jsx-runtime.js':
    '/*! tiny licence */ exports.jsx = (tag, props) => `<${tag}>${props.children}`',
  'node_modules/@scope/raw/index.js': 'export default (value) => value?.rawField',
  'src/view.jsx': 'export default <b>jsx</b>',
  'src/typed.tsx': 'export default <i>{"tsx" as string}</i>',
  'src/common.cjs': 'module.exports = { ...{ common: true } }',
  'src/data.json': { json: true },
  'src/lazy.js': 'import "./lazy.css"; export default "lazy"',
  'src/lazy.css': '#app { padding-top: 3px; border-image: url(./large.png) }',
  'src/worker.ts': 'import two from "~lib/two"; postMessage(two as number)',
  'src/logo.svg': SVG,
  'src/small.png': new Uint8Array(10),
  'src/large.png': new Uint8Array(5000),
  'src/notes.txt': 'notes',
  'src/imported.css': '#app { margin-left: 2px }',
  'src/plain.css': `@import './imported.css';
    body { & #app { color: brand; user-select: none; background: url(@/logo.svg); list-style: url(/favicon.svg) } }
    :root { --gap: 9px }`,
  'src/box.module.css':
    '.base { top: 1px } .my-box { composes: base; left: var(--gap); grid-area: side }',
  'src/other.module.scss': '.base { z-index: $z; position: relative }',
  'src/a.sass': '#app\n  right: 4px',
  'src/a.less': '@w: 5px; #app { margin-top: @w }',
  'src/a.styl': '#app\n  margin-right 6px',
  'src/main.ts': `
    import { One } from 'one'
    import two from '~lib/two.js'
    import again from '$two'
    import moved from '@/moved'
    import view from '@/view'
    import typed from './typed'
    import common from './common.cjs'
    import data from './data.json'
    import raw from '@scope/raw'
    import logo from './logo.svg'
    import small from './small.png'
    import large from './large.png'
    import box from './box.module.css'
    import other from './other.module.scss'
    import './plain.css'
    import './a.sass'
    import './a.less'
    import './a.styl'

    const app = document.querySelector('#app')!
    app.className = box['my-box'] + ' ' + other.base
    const worker = new Worker(new URL('./worker.ts', import.meta.url))
    const { TOOL_APP_A } = import.meta.env
    window.result = (async () => ({
      worker: await new Promise((resolve) => (worker.onmessage = (event) => resolve(event.data))),
      lazy: (await import('./lazy')).default,
      notes: await (await fetch(new URL('./notes.txt', import.meta.url))).text(),
      fetched: await Promise.all([logo, large].map(async (url) => (await fetch(url)).status)),
      scripts: [One.A, two, again, moved, view, typed, common.common, data.json, raw(JSON.parse('{ "rawField": 1 }')), ANSWER],
      env: [process.env.TOOL_APP_A, TOOL_APP_A, process.env.NODE_ENV, import.meta.env.MODE, import.meta.env.PROD],
      unset: [process.env.SECRET, import.meta.env.SECRET, process.env.TOOL_APP_NONE ?? 'none'],
      base: import.meta.env.BASE_URL,
      small,
    }))()`,
}

async function visit(url) {
  const { page, problems } = await openPage(url)
  expect(problems).toEqual([])
  const result = await page.evaluate('window.result')
  await page.waitForLoadState('networkidle')
  expect(problems).toEqual([])
  expect(result).toMatchObject({ worker: 2, lazy: 'lazy', notes: 'notes', fetched: [200, 200] })
  return { page, result }
}

describe.for(ENGINES)('%s', (engine) => {
  let project, page, result
  const built = (pattern) =>
    project
      .list()
      .filter((file) => pattern.test(file))
      .map((file) => project.read(`dist/${file}`))
      .join('\n')

  beforeAll(async () => {
    project = linkedProject({ engine, files, libraries, folder: 'work (old)/my 项目 [1]' })
    const { stderr } = await project.build()
    expect(stderr).toBe('')
    ;({ page, result } = await visit(await hostFolder(project.resolve('dist'))))
  })

  test('runs every kind of script, through every kind of alias', () => {
    expect(result.scripts).toEqual([1, 2, 2, 'moved', '<b>jsx', '<i>tsx', true, true, 1, 42])
  })

  test('gives client code the TOOL_APP_ variables and no others', async () => {
    expect(result.env).toEqual(['from env', 'from env', 'production', 'production', true])
    expect(result.unset).toEqual([undefined, undefined, 'none'])
    expect(await page.title()).toBe('from env')
    expect(built(/./)).not.toContain('hunter2')
  })

  test('applies CSS, modules, preprocessors and PostCSS', async () => {
    const expected = {
      color: 'rgb(1, 2, 3)',
      top: '1px',
      left: '9px',
      gridRowStart: 'side',
      zIndex: '7',
      marginLeft: '2px',
      paddingTop: '3px',
      marginTop: '5px',
      marginRight: '6px',
      right: '4px',
    }
    const style = await page.$eval('#app', (app) => ({ ...getComputedStyle(app) }))
    expect(style).toMatchObject(expected)
    expect(new Set((await page.getAttribute('#app', 'class')).split(' ')).size).toBe(3)
  })

  test('compiles for the browserslist', () => {
    expect(built(/\.css$/)).toContain('-webkit-user-select:none')
    expect(built(/\.css$/)).toContain('body #app{')
    expect(built(/\.js$/)).toContain('.rawField')
    expect(built(/\.js$/)).not.toContain('?.rawField')
  })

  test('minifies, hashes and splits, and copies public/ as it is', () => {
    expect(project.list().map((file) => file.replace(/\.[\da-f]{8}\./, '.#.'))).toEqual(
      expect.arrayContaining([
        'static/js/app.#.js',
        'static/js/vendors.#.js',
        'static/css/app.#.css',
        'static/img/logo.#.svg',
        'static/img/large.#.png',
      ]),
    )
    expect(built(/app\.\w+\.js$/)).not.toMatch(/^\s|const app|_require/m)
    expect(built(/vendors\.\w+\.js$/)).toContain('tiny licence')
    expect(result.small).toMatch(/^data:image\/png/)
    expect(['dist/notes#1.txt', 'dist/#2.txt'].map(project.read)).toEqual(['first', 'second'])
    expect(project.exists('dist/notes')).toBe(false)
    expect(project.read('dist/.well-known/a [1].js')).toBe(files['public/.well-known/a [1].js'])
  })

  test('maps back to the TypeScript source', () => {
    const { sourcesContent } = JSON.parse(built(/app\.\w+\.js\.map$/))
    expect(sourcesContent).toContain(files['lib/one.ts'])
  })

  test('writes the same bytes from another checkout, and edits no source', async () => {
    const copy = linkedProject({ engine, files, libraries, folder: 'another/checkout' })
    await copy.build()
    expect(copy.list()).toEqual(project.list())
    for (const file of copy.list()) {
      expect(copy.read(`dist/${file}`), file).toBe(project.read(`dist/${file}`))
    }
    expect(copy.read('tsconfig.json')).toBe(files['tsconfig.json'])
  })

  test.for([
    ['./', '/any/folder/', './'],
    ['/a/b', '/a/b/', '/a/b/'],
  ])('misses no asset with the publicPath %s', async ([publicPath, hostedAt, base]) => {
    await project.build(['--dest', 'dist-moved'], { BASE: publicPath })
    const { result } = await visit(await hostFolder(project.resolve('dist-moved'), hostedAt))
    expect(result.base).toBe(base)
  })

  test('misses no asset when the publicPath is a full URL', async () => {
    const url = await hostFolder(project.resolve('dist-cdn'), '/cdn/')
    const { stdout } = await project.build(['--dest', 'dist-cdn'], { BASE: url })
    expect(stdout).toContain(`loads its files from ${url}`)
    expect((await visit(url)).result.base).toBe(url)
  })
})
