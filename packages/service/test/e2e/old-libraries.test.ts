import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { execa } from '../../../e2e/harness/libraries.js'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const HACKS = ['screen\\9', '\\0screen\\,screen\\9', 'screen and (min-width:0\\0)']

const files = {
  'tool.config.js': `export default { sourceMap: true, plugins: [(api) => api.configureWebpack(() => ({
    plugins: [new api.bundler.BannerPlugin('The banner')],
  }))] }`,
  'src/main.js': `import { n } from './lib.js'
    import load from './dates.cjs'
    import './hacks.css'
    /** A plain note */
    console.log(load(n ?? 'de'))`,
  'src/lib.js': '/**\n * @license Inlined\n */\nexport const n = globalThis.n',
  'src/dates.cjs': `module.exports = function (name) {
    var aliased = require
    try { return aliased('./locale/' + name + '.cjs') } catch (error) { return 'Monday' }
  }`,
  'src/locale/de.cjs': 'module.exports = "Montag"',
  'src/hacks.css': HACKS.map((query) => `@media ${query} { a { top: 0px } }`).join('\n'),
}

describe.for(ENGINES)('an optimised build on %s', (engine) => {
  const project = linkedProject({ engine, files, manifest: { type: 'commonjs' } })
  const built = (extension) => `dist/${project.list().find((file) => file.endsWith(extension))}`
  beforeAll(() => project.build())

  test('follows require under another name', async () => {
    expect((await execa(process.execPath, [project.resolve(built('.js'))])).stdout).toBe('Montag')
  })

  test('keeps banners and licences, once each', () => {
    const code = project.read(built('.js'))
    expect(code).toMatch(/^\/\*! The banner \*\//)
    expect(code.match(/The banner|@license Inlined|plain note/g)).toEqual([
      'The banner',
      '@license Inlined',
    ])
  })

  test('keeps the escapes that hide a media query from current browsers', () => {
    const minified = HACKS.map((query) => `@media ${query}{a{top:0}}`).join('')
    expect(project.read(built('.css'))).toContain(minified)
    expect(project.read(built('.css.map'))).not.toContain('_tool_')
  })
})
