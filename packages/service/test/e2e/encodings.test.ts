import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { resolveInProcess, runInProcess } from './in-process.ts'

afterAll(removeProjects)

const marked = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
const utf16 = (text) => Buffer.from(marked(text), 'utf16le')
const codePage = (text) => Buffer.from(text, 'latin1')
const SAVED_AS = { marked, utf16, utf16be: (text) => utf16(text).swap16(), codePage }

const ALIAS = '{ "alias": {\n"café": "x" } }'
const PATHS = '{ // é\n"compilerOptions": { "paths": { "café": ["./x"], }, }, }'
const BROWSERS = '# é\n[production]\nchrome 71\n'
const importing = (config, file) => ({ [config]: `export { default } from './${file}'` })

// The file, its text, a part of the config that shows it was read, and further files.
const DECODED = [
  ['tool.config.json', ALIAS, 'café'],
  ['tool.config.js', `export default ${ALIAS}`, 'café'],
  ['tool.config.ts', `export default ${ALIAS}`, 'café'],
  ['tool.config.cjs', `module.exports = ${ALIAS}`, 'café'],
  ['package.json', `{ "tool": ${ALIAS}, "browserslist": "chrome 71" }`, '"chrome":"71"'],
  ['tsconfig.json', PATHS, 'café'],
  ['base.json', PATHS, 'café', { 'tsconfig.json': { extends: './base' } }],
  ['.env', 'TOOL_APP_A="café\nau lait"\n', 'café\\nau lait'],
  ['.browserslistrc', BROWSERS, '"chrome":"71"'],
  ['../browserslist', BROWSERS, '"chrome":"71"'],
]

// Node reads these, so UTF-16 is refused too.
const READ_BY_NODE = [
  ['part.js', `export default ${ALIAS}`, 'café', importing('tool.config.js', 'part.js')],
  ['part.ts', `export default ${ALIAS}`, 'café', importing('tool.config.ts', 'part')],
  ['part.json', ALIAS, 'café', { 'tool.config.cjs': 'module.exports = require("./part.json")' }],
  ['postcss.config.js', 'export default {} // é', 'postcss-loader'],
  [
    'part.js',
    'export default {} // é',
    'postcss-loader',
    importing('postcss.config.js', 'part.js'),
  ],
]

test.for([...DECODED, ...READ_BY_NODE])('%s reads as the clean file, or is named', async (row) => {
  const [file, text, shown, others] = row
  for (const [variant, save] of Object.entries(SAVED_AS)) {
    const project = linkedProject({ files: { ...others, [file]: save(text) } })
    const outcome = await resolveInProcess(project).then(JSON.stringify, String)
    const isRead = variant === 'marked' || (variant !== 'codePage' && DECODED.includes(row))
    if (isRead) expect(outcome, variant).toContain(shown)
    else
      expect(outcome, variant).toMatch(
        new RegExp(`^ToolError: .*${file.replace('../', '')}.* UTF-8`),
      )
  }
})

describe.for(ENGINES)('%s', (engine) => {
  test.for([
    [marked, 'starts with a byte-order mark'],
    [utf16, 'UTF-16'],
    [(text) => text.replace('{', '{ // A note'), 'has a comment'],
  ])('a package.json that the engine cannot read is named: %$', async ([save, cause]) => {
    const project = linkedProject({ engine })
    project.write({ 'package.json': save(project.read('package.json')) })
    for (const command of ['build', 'serve']) {
      expect((await runInProcess(project, [command])).stderr).toMatch(
        new RegExp(`package.json .*${cause}`),
      )
    }
  })

  test('the page, its includes and .postcssrc build from UTF-16, and not from a code page', async () => {
    const typed = {
      'public/index.html': '<head><title>é</title>\n<%- include("../part.html") %></head>',
      'part.html': '<meta name="é">',
      '.postcssrc': '{ "plugins": { "./mark.cjs": { "text": "é" }, }, // Ours\n}',
    }
    const project = linkedProject({
      engine,
      files: {
        ...Object.fromEntries(Object.entries(typed).map(([file, text]) => [file, utf16(text)])),
        'mark.cjs': `module.exports = ({ text }) => (root) => root.append('i { content: "' + text + '" }')`,
        'src/main.js': 'import "./a.css"',
        'src/a.css': '',
      },
    })
    await project.build()
    expect(project.read('dist/index.html')).toMatch(/^<head><title>é<\/title>\n<meta name="é">/)
    expect(project.read(`dist/css/${project.list('dist/css')[0]}`)).toContain('"é"')

    const page = engine === 'webpack' ? 'public/index.html' : 'part.html'
    for (const file of [page, '.postcssrc']) project.write({ [file]: codePage(typed[file]) })
    const { stderr } = await project.run(['build'])
    expect(stderr).toMatch(new RegExp(`${page} is not UTF-8`))
    expect(stderr).toMatch(/\.postcssrc is not UTF-8/)
  })
})
