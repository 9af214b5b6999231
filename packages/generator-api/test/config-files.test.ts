import { expect, test } from 'vitest'
import { generate } from './project.ts'

const withConfig = (file, value) => (api) => {
  api.addConfigTransform('x', { file })
  api.extendPackage({ x: typeof value === 'function' ? value(api) : value })
}
const value = { list: ['b'], deep: { on: true } }

test.each([
  ['js', 'x.config.js', "module.exports = {\n  list: ['b'],\n  deep: {\n    on: true,\n  },\n}\n"],
  ['js', 'x.config.mjs', "export default {\n  list: ['b'],\n  deep: {\n    on: true,\n  },\n}\n"],
  ['json', '.xrc', `${JSON.stringify(value, null, 2)}\n`],
  ['yaml', '.x.yml', 'list:\n  - b\ndeep:\n  on: true\n'],
])('creates a %s file, %s', async (format, name, expected) => {
  const { files } = await generate(withConfig({ [format]: [name] }, value))
  expect(files).toEqual({ [name]: expected, 'package.json': '{}\n' })
})

test.each([
  [
    'js',
    'x.config.ts',
    "// top\nexport default defineConfig({\n\tlist: ['a'], // mine\n})\n",
    "// top\nexport default defineConfig({\n\tlist: ['a', 'b'], // mine\n\tdeep: {\n\t\ton: true,\n\t},\n})\n",
  ],
  [
    'json',
    'x.json',
    '{\n  // mine\n  "list": ["a"],\n}\n',
    '{\n  // mine\n  "list": ["a", "b"],\n  "deep": {\n    "on": true\n  },\n}\n',
  ],
  [
    'yaml',
    'x.yml',
    '# mine\nname:   "spaced"\nlist:\n  - a\n',
    '# mine\nname:   "spaced"\nlist:\n  - a\n  - b\ndeep:\n  on: true\n',
  ],
])(
  'merges into an existing %s file, and takes it out again',
  async (format, name, before, after) => {
    const initial = { [name]: before, 'package.json': '{}' }
    const { files, project } = await generate(
      withConfig({ [format]: ['other', name] }, value),
      initial,
    )
    expect(files).toEqual({ ...initial, [name]: after })
    await project.remove('tool-plugin-x')
    expect(project.sources()).toEqual(initial)
  },
)

test('adds missing lines to a line file', async () => {
  const generator = (api) => api.extendPackage({ browserslist: ['defaults', 'not dead'] })
  const { files } = await generate(generator, { '.browserslistrc': '# mine\ndefaults' })
  expect(files['.browserslistrc']).toBe('# mine\ndefaults\nnot dead\n')
})

test('config stays in package.json on request, unless it holds code', async () => {
  const settings = { useConfigFiles: false }
  const file = { json: ['x.json'], js: ['x.js'] }
  const data = await generate(withConfig(file, value), {}, settings)
  expect(JSON.parse(data.files['package.json'])).toEqual({ x: value })
  const code = await generate(
    withConfig(file, (api) => ({ a: api.makeJSOnlyValue('1 + 1'), b: /c/ })),
    {},
    settings,
  )
  expect(code.files['x.js']).toBe('module.exports = {\n  a: 1 + 1,\n  b: /c/,\n}\n')
})

test('a computed config gives a manual step', async () => {
  const initial = { 'tool.config.js': 'export default () => load()\n' }
  const { files, notes } = await generate((api) => api.extendPackage({ tool: { a: 1 } }), initial)
  expect(files['tool.config.js']).toBe(initial['tool.config.js'])
  expect(notes[0]).toMatch(/Could not edit tool.config.js[^]*a: 1/)
})
