import fs from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import { adoptedProject, fakePackage } from './react-scripts-project.ts'

afterAll(async () => {
  await closePages()
  await removeProjects()
})

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><circle r="4"/></svg>'

const APP = {
  '.env':
    'REACT_APP_NAME=base\nREACT_APP_COLOR=#fff # brand\nREACT_APP_KEY=a#b\nSECRET=sesame\nNODE_PATH=src/old\nSASS_PATH=sheets',
  '.env.production': 'REACT_APP_NAME=mode',
  '.env.local': 'REACT_APP_NAME=local',
  'jsconfig.json': { compilerOptions: { baseUrl: 'src' } },
  'postcss.config.js': 'throw new Error("react-scripts never read this")',
  'tailwind.config.js': '',
  ...fakePackage(
    'tailwindcss',
    `module.exports = () => ({ postcssPlugin: 'tailwind', AtRule: { tailwind: (rule) => rule.replaceWith('h1{z-index:7}') } })`,
  ),
  ...fakePackage(
    'modern',
    'regeneratorRuntime.mark(function () {}); exports.value = globalThis.absent?.deep ?? "modern"',
  ),
  ...fakePackage('moment', 'module.exports = (name) => require("./locale/" + name)'),
  'node_modules/moment/locale/fr.js': 'module.exports = "bonjour"',
  // Minifying the real one takes longer than all else here. The tests of serve render with it.
  'node_modules/react-dom/client.js': `const draw = (node) => {
      if (typeof node !== 'object' || !node) return node || ''
      const { children, ...props } = node.props
      if (typeof node.type !== 'string') return draw((node.type.render || node.type)(node.props, null))
      const element = document.createElement(node.type)
      element.className = props.className || ''
      element.append(...[children].flat().map(draw))
      return element
    }
    exports.createRoot = (root) => ({ render: (node) => root.append(draw(node)) })`,
  ...fakePackage('sheets', ''),
  'node_modules/sheets/base.css': 'h1 { order: 3 }',
  'node_modules/sheets/more.scss': 'h1 { flex-grow: 4 }',
  'src/index.js': `import { createRoot } from 'react-dom/client'
import { value } from 'modern'
import moment from 'moment'
import './index.css'
import theme from './theme.scss'
import tokens from './tokens.css'
import styles from './Title.module.scss'
import plain from './Plain/index.module.css'
import { typed } from 'parts/typed'
import platform from './platform'
import legacy from 'legacy'
import upper from './upper.macro'
import logo, { ReactComponent as Logo } from './logo.svg'
import small from './small.png'
import large from './large.png'
import notes from './notes.md'
global.keep = moment
window.result = { env: process.env, value, theme: theme.gap, tokens: tokens.size, typed, platform, legacy, macro: upper('loud'), logo, small, large, notes,
  required: [require('./logo.svg').default, '' + require('./logo.svg')] }
import('./lazy').then(({ default: text }) => createRoot(document.getElementById('root')).render(
  <h1 className={styles.title + ' ' + plain.wide}><Logo title="Dot" />{text}</h1>))`,
  'src/lazy.js':
    '/** @jsx h */\nconst h = (type, props, text) => text\nexport default <b>Lazy -> }</b>',
  'src/parts/typed.js': `import type { Props } from './absent'
class Box { props: Props; size: number = 2 }
export const typed: number = new Box().size`,
  'src/platform.js': 'export default "native"',
  'src/platform.web.js': 'export default "web"',
  'src/old/legacy.js': 'module.exports = "legacy"',
  'src/upper.macro.js': `module.exports = require('babel-plugin-macros').createMacro(({ references, babel }) => {
  for (const { parentPath: call } of references.default) call.replaceWith(babel.types.stringLiteral(call.node.arguments[0].value.toUpperCase()))
})`,
  'src/index.css':
    '@tailwind utilities;\nbody { background: url(large.png) }\nq { background: url("/remote.png"), url(about:blank) }\n@import "~sheets/base.css";',
  'src/tokens.css': ':export { size: 3px }',
  'src/theme.scss':
    '@use "~sheets/more";\n@import "src/parts/partial";\n@import "sizes";\n:export { gap: $gap }',
  'sheets/_sizes.scss': '$gap: 4px;',
  'src/parts/_partial.scss': 'h1 { background: url(./mark.svg) }',
  'src/parts/mark.svg': SVG,
  'src/Title.module.scss': '.title { color: rgb(1, 2, 3); grid-area: top; container-name: box }',
  'src/Plain/index.module.css':
    '@value gap: 5px;\n.base { margin-top: gap }\n.wide { composes: base }',
  'src/logo.svg': SVG,
  'src/small.png': new Uint8Array(9000),
  'src/large.png': new Uint8Array(11000),
  'src/notes.md': '# Notes',
  'src/service-worker.js': 'self.list = self.__WB_MANIFEST',
}

describe.each(ENGINES)('on %s', (engine) => {
  test('an app with every kind of import builds into the layout of react-scripts', async () => {
    const project = adoptedProject({
      engine,
      libraries: ['react', 'sass', 'sass-loader', '@babel/core', 'babel-plugin-macros'],
      manifest: { homepage: 'https://example.test/shop', browserslist: ['chrome 70'] },
      files: APP,
    })
    expect((await project.build([], { CI: 'true' })).all).not.toMatch(/index\.js|Deprecation/)
    const { page, problems } = await openPage(await hostFolder(project.resolve('build'), '/shop/'))
    const title = page.locator('h1')
    await title.waitFor()
    const media = (name: string) =>
      expect.stringMatching(new RegExp(`^/shop/static/media/${name.replace('.', '\\.\\w+\\.')}$`))
    const result = await page.evaluate('window.result')
    expect(result).toMatchObject({
      env: {
        REACT_APP_NAME: 'local',
        REACT_APP_COLOR: '#fff',
        REACT_APP_KEY: 'a#b',
        PUBLIC_URL: '/shop',
      },
      value: 'modern',
      theme: '4px',
      tokens: '3px',
      typed: 2,
      platform: 'web',
      legacy: 'legacy',
      macro: 'LOUD',
      logo: media('logo.svg'),
      required: [media('logo.svg'), media('logo.svg')],
      small: expect.stringMatching(/^data:image\/png/),
      large: media('large.png'),
      notes: media('notes.md'),
    })
    expect(await title.textContent()).toBe('DotLazy -> }')
    const style = await title.evaluate((element) => {
      const { color, order, zIndex, flexGrow, marginTop, gridRowStart, containerName } =
        getComputedStyle(element)
      return [color, order, zIndex, flexGrow, marginTop, gridRowStart, containerName]
    })
    expect(style).toEqual(['rgb(1, 2, 3)', '3', '7', '4', '5px', 'top', 'box'])
    expect(await title.getAttribute('class')).toMatch(
      /^Title_title__\S{5} Plain_wide__\S{5} Plain_base__\S{5}$/,
    )
    expect(await page.title()).toBe('local 50%off%')
    expect(problems).toEqual([])

    const html = project.read('build/index.html')
    expect(html).toMatch(/<!-- kept -->[^]*<meta name="built">/)
    expect(html).not.toMatch(/private note|service-worker/)
    const { files, entrypoints } = JSON.parse(project.read('build/asset-manifest.json'))
    expect(entrypoints).toEqual([
      expect.stringMatching(/^static\/css\/main\.\w{8}\.css$/),
      expect.stringMatching(/^static\/js\/main\.\w{8}\.js$/),
    ])
    expect(files).toMatchObject({
      'main.js': `/shop/${entrypoints[1]}`,
      'index.html': '/shop/index.html',
      'static/media/mark.svg': media('mark.svg'),
    })
    expect(project.list('build')).toEqual(
      expect.arrayContaining([
        `${entrypoints[1]}.map`,
        expect.stringMatching(/^static\/js\/\w+\.\w{8}\.chunk\.js$/),
      ]),
    )
    expect(project.read(`build/${entrypoints[1]}`)).not.toMatch(/sesame|bonjour|absent\?\./)

    expect(project.read(`build/${entrypoints[0]}`)).toContain('url(/remote.png),url(about:blank)')

    const self = { list: [] as { url: string }[] }
    new Function('self', project.read('build/service-worker.js'))(self)
    expect(self.list).toContainEqual({ url: files['main.js'], revision: null })
    expect(self.list).toContainEqual({ url: '/shop/index.html', revision: expect.any(String) })
    expect(self.list.filter(({ url }) => /\.map$|page\.css|manifest|worker/.test(url))).toEqual([])
  })

  test('variables and flags shape the build, and an old React gets classic JSX', async () => {
    const project = adoptedProject({
      engine,
      libraries: [],
      manifest: { homepage: '/ignored', dependencies: { 'node-libs-browser': '*' } },
      files: {
        ...fakePackage(
          'react',
          'exports.createElement = (type) => "classic " + type.name',
          '15.6.2',
        ),
        ...fakePackage('react-dom', 'module.exports = "plain"', '15.6.2'),
        ...fakePackage(
          'node-libs-browser',
          'module.exports = { fs: null, process: __dirname + "/mock.js", buffer: __dirname + "/mock.js", path: __dirname + "/mock.js" }',
        ),
        'node_modules/node-libs-browser/mock.js': 'module.exports = { sep: "|", title: "browser" }',
        'node_modules/react-dom/profiling.js': 'module.exports = "profiling"',
        'src/index.js': `import React from 'react'
import dom from 'react-dom'
import dot from './dot.png'
import logo from './logo.svg'
import { sep } from 'path'
require('fs')
function LongName() {}
document.title = [<LongName />, dom, process.env.PUBLIC_URL, /^http/.test(dot), /^http/.test(logo), sep, process.title].join()`,
        'src/dot.png': new Uint8Array(10),
        'src/logo.svg': SVG,
      },
    })
    const env = {
      BUILD_PATH: 'out',
      PUBLIC_URL: '.',
      GENERATE_SOURCEMAP: 'false',
      IMAGE_INLINE_SIZE_LIMIT: '0',
    }
    await project.build(['--profile', '--stats'], env)
    const { page, problems } = await openPage(
      await hostFolder(project.resolve('out'), '/any/where/'),
    )
    expect(await page.title()).toBe('classic LongName,profiling,.,true,true,|,browser')
    expect(problems).toEqual([])
    expect(project.list('out').filter((file) => file.endsWith('.map'))).toEqual([])
    expect(JSON.parse(project.read('out/bundle-stats.json')).modules.length).toBeGreaterThan(0)
  })
})

test('type errors count in the sources alone, and the reference to react-scripts resolves', async () => {
  const project = adoptedProject({
    engine: 'rspack',
    libraries: ['typescript'],
    files: {
      'tsconfig.json': {
        compilerOptions: { strict: true, lib: ['es5'], types: [] },
        include: ['src'],
      },
      'node_modules/@types/react-scripts/index.d.ts':
        '/// <reference types="@tool/plugin-react-scripts/client" />',
      'src/react-app-env.d.ts': '/// <reference types="react-scripts" />',
      'src/index.ts': "import dot from './dot.png'\nexport const size: number = dot",
      'src/index.test.ts': 'absent()',
      'src/dot.png': '',
    },
  })
  const { exitCode, all } = await project.run(['build'])
  expect(all).toMatch(/Found 1 type error\.\s+src\/index.ts:2:14\s+TS2322: Type 'string'/)
  expect(exitCode).toBe(1)
  expect(project.exists('build')).toBe(false)
  // Without that file, the import still has its type.
  fs.rmSync(project.resolve('src/react-app-env.d.ts'))
  expect((await project.build([], { TSC_COMPILE_ON_ERROR: 'true' })).all).toContain('TS2322')
  expect(project.exists('build/index.html')).toBe(true)
})
