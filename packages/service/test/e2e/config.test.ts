import fs from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { resolveInProcess, runInProcess } from './in-process.ts'

afterAll(removeProjects)

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const inspect = async (project, ...args) => {
  const { stdout, stderr } = await project.run(['inspect', '--json', ...args])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test.for([
  ['tool.config.js', '\uFEFFexport default {\r\n publicPath: await "/x/" }'],
  ['tool.config.js', 'module.exports = { publicPath: "/x/" }'],
  ['tool.config.mjs', utf16('export default { publicPath: "/x/" }')],
  ['tool.config.cjs', 'module.exports = async () => ({ publicPath: "/x/" })'],
  ['tool.config.ts', 'export default ({ command }: any) => ({ publicPath: command && "/x/" })'],
  ['tool.config.json', utf16('{ "publicPath": "/x/", }')],
  ['package.json', '\uFEFF{ "tool": { "publicPath": "/x/" } }'],
])('loads %s (%#)', async ([name, content]) => {
  const project = linkedProject({ files: { [name]: content } })
  expect((await resolveInProcess(project)).output.publicPath).toBe('/x/')
})

describe('"type": "module", a .ts config with a sibling package, and an ESM-only plugin', () => {
  function open(engine) {
    const project = linkedProject({
      engine,
      manifest: { dependencies: { 'tool-plugin-esm': '*' } },
      files: {
        '../shared/package.json': { name: 'shared', type: 'module', exports: './index.ts' },
        '../shared/index.ts': 'type Path = string\n\nexport const publicPath: Path = "/shared/"',
        'node_modules/tool-plugin-esm/package.json': { exports: { import: './index.mjs' } },
        'node_modules/tool-plugin-esm/index.mjs': `const name = await 'esm'
          export default (api) => api.modifyUserConfig('assetsDir', name)`,
        'tool.config.js': 'throw new Error("not this one")',
        'conf/other.ts': 'import { publicPath } from "shared"\nexport default { publicPath }',
        'src/main.js': '',
      },
    })
    fs.symlinkSync('../../shared', project.resolve('node_modules/shared'))
    return project
  }

  test.for(ENGINES)('all load on %s, and --config picks the file', async (engine) => {
    const project = open(engine)
    await project.build(['--config', 'conf/other.ts'])
    expect(project.read('dist/index.html')).toContain('src="/shared/esm/js/app.')
  })

  test('a sibling package in a code page is refused', async () => {
    const project = open('webpack')
    project.write({ '../shared/index.ts': Buffer.from('export const publicPath = "é"', 'latin1') })
    const args = ['build', '--config', project.resolve('conf/other.ts')]
    expect((await runInProcess(project, args)).stderr).toMatch(/shared.index\.ts is not UTF-8/)
  })

  test.for([
    ['../shared/index.ts', '"/shared/"', 'nope', /nope is not defined[^]*shared.index\.ts:3/],
    ['node_modules/tool-plugin-esm/index.mjs', 'name)', 'nope)', /esm\n +file .*index\.mjs:2/],
    ['node_modules/tool-plugin-esm/index.mjs', 'name)', '= )', /esm\n +file .*index\.mjs:2/],
  ])('a fault in %s has its line', async ([file, from, to, message]) => {
    const project = open('webpack')
    project.editFile(file, from, to)
    expect((await project.run(['build', '--config', 'conf/other.ts'])).stderr).toMatch(message)
  })
})

const js = (body) => ({ 'tool.config.js': `export default ${body}` })

test.for([
  [js('{ outputDri: "x" }'), /unknown key "outputDri"[^]*Did you mean "outputDir"\?/],
  [js('{ css: { module: {} } }'), /unknown key "css.module"[^]*Did you mean "modules"\?/],
  [js('{ outputDir: 1 }'), /"outputDir" in tool.config.js must be a string, not 1/],
  [js('{ alias: { a: [1] } }'), /"alias.a\[0\]" in tool.config.js must be a string/],
  [js('{ assetsDir: "../src" }'), /must stay inside the output folder/],
  [js('{ engine: "rspack" }'), /tool add rspack/],
  [js('{ async chainWebpack() {} }'), /cannot be async[^]*tool.config.js/],
  [{ 'tool.config.js': '' }, /must export an object/],
  [{ 'tool.config.js': 'import "nope"' }, /tool.config.js failed: Cannot find module 'nope'/],
  [{ ...js('{}'), 'tool.config.json': '{}' }, /more than one config/],
  [{ '.browserslistrc': 'netscape 4' }, /browserslist is not valid/],
  [{ 'tsconfig.json': '{ "extends": "nope" }' }, /extends "nope"/],
  [{ 'tsconfig.json': '{ "extends": 1 }' }, /"extends" in .*tsconfig.json must be a string/],
  [{ 'tool.config.mts': '' }, /tool.config.mts is not a name[^]*tool.config.ts/],
  [{ 'tool.config.json': '{ "entry": "a", "entry": "b" }' }, /"entry" is there twice/],
])('a bad config is explained: %$', async ([files, message]) => {
  const { exitCode, stderr } = await runInProcess(linkedProject({ files }), ['build'])
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(message)])
})

test.for([
  [js('{\n chainWebpack(c) {\n c.nope() } }'), /nope is not a function[^]*tool.config.js:3/],
  [js('{\n\n a: = }'), /tool.config.js:3/],
  [{ 'tool.config.ts': 'type A = 1\n\nthrow new Error("boom")' }, /boom[^]*tool.config.ts:3/],
  [{ 'tool.config.ts': '\nconst a: = 1' }, /tool.config.ts:2/],
])('an error in the config has its line: %$', async ([files, message]) => {
  const { exitCode, stderr } = await linkedProject({ files, folder: 'work (old)/项目' }).run([
    'inspect',
  ])
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(exitCode).toBe(1)
})

test('a tsconfig may be blank, extend any file, and take back what it inherits', async () => {
  const base = { compilerOptions: { baseUrl: 'lib', paths: { a: ['./a.ts'] } } }
  const own = { extends: ['./conf/base.jsonc', './blank'], compilerOptions: { baseUrl: null } }
  const project = linkedProject({
    files: { 'conf/base.jsonc': base, 'blank.json': '// Nothing yet', 'tsconfig.json': own },
  })
  expect((await resolveInProcess(project)).resolve.alias.a$).toBe(project.resolve('conf/a.ts'))
  project.editFile('tsconfig.json', 'baseUrl', 'paths')
  expect((await resolveInProcess(project)).resolve.alias.a$).toBeUndefined()
})

test.for(['a!b', 'c#', 'why?', '*'])(
  'a project under %s is refused with the cause',
  async (folder) => {
    for (const command of ['build', 'serve']) {
      const { stderr } = await runInProcess(linkedProject({ folder }), [command])
      expect(stderr).toMatch(/path holds "[!#?*]"[^]*Rename or move/)
    }
  },
)

describe('env files', () => {
  const SYNTAX = `export TOOL_APP_F=foo\\$bar # note\nTOOL_APP_G="one #1\ntwo $NODE_ENV"`
  const files = {
    '.env': 'TOOL_APP_A=base\nTOOL_APP_B=base\nTOOL_APP_C=base\nTOOL_APP_D=base\nSECRET=hunter2',
    '.env.local': utf16('TOOL_APP_B=local\r\nTOOL_APP_C=local'),
    '.env.staging': '\uFEFFTOOL_APP_C=staging\r\nTOOL_APP_D=staging\r\n' + SYNTAX,
    '.env.staging.local': 'TOOL_APP_D=staging.local',
    '.env.debug': 'NODE_ENV=development',
    'src/main.js': `const longName = [process.env.NODE_ENV, import.meta.env.MODE, process.env.TOOL_APP_C, process.env.TOOL_APP_F, process.env.TOOL_APP_G]
      console.log(longName.join())`,
  }

  test('inspect says where each value came from, and hides what is not for the client', async () => {
    const project = linkedProject({ files })
    const { stdout } = await project.run(['inspect', '--mode', 'staging'], { TOOL_APP_E: 'e' })
    expect(stdout).toContain('TOOL_APP_A="base" (from .env)')
    expect(stdout).toContain('TOOL_APP_B="local" (from .env.local)')
    expect(stdout).toContain('TOOL_APP_C="staging" (from .env.staging)')
    expect(stdout).toContain('TOOL_APP_D="staging.local" (from .env.staging.local)')
    expect(stdout).toContain('TOOL_APP_E="e" (from shell)')
    expect(stdout).not.toContain('hunter2')
    expect(await inspect(project, '--env')).toContainEqual({ name: 'SECRET', source: '.env' })
    expect((await resolveInProcess(project, '--mode=debug')).mode).toBe('development')
    // The test runner has set NODE_ENV, as a shell might.
    expect((await resolveInProcess(project, '--mode=staging')).mode).toBe('production')
  })

  test.for(ENGINES)('%s: a mode of your own builds optimised', async (engine) => {
    const project = linkedProject({ engine, files })
    await project.build(['--mode', 'staging'])
    const code = project.read(`dist/js/${project.list('dist/js')[0]}`)
    expect(code).not.toContain('longName')
    const printed = []
    new Function('console', code)({ log: (text) => printed.push(text) })
    expect(printed).toEqual(['production,staging,staging,foo$bar,one #1\ntwo production'])
  })
})

test('inspect picks by chain name, also after a raw config was merged in', async () => {
  const project = linkedProject({
    files: js('{ configureWebpack: { module: { rules: [{ test: /x/ }] } } }'),
  })
  expect(await inspect(project, '--rule', 'svg')).toMatchObject({ test: '/\\.svg$/i' })
  expect(await inspect(project, 'module.rules.ts.use.swc.options.isModule')).toBe('unknown')
  expect(await inspect(project, '--plugins')).toEqual(['define', 'html', 'copy'])
  const missing = await project.run(['inspect', '--json', '--rule', 'image'])
  expect(JSON.parse(missing.stdout).error.hint).toContain('Did you mean "images"?')
  expect(missing.exitCode).toBe(2)
})
