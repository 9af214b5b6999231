import fs from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../harness/linked-project.ts'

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
  expect(await inspect(project, 'output.publicPath')).toBe('/x/')
})

test('a .ts config imports a sibling package, and --config picks it', async () => {
  const project = linkedProject({
    files: {
      '../shared/package.json': { name: 'shared', type: 'module', exports: './index.ts' },
      '../shared/index.ts': 'export const publicPath: string = "/shared/"',
      'tool.config.js': 'throw new Error("not this one")',
      'conf/other.ts': 'import { publicPath } from "shared"\nexport default { publicPath }',
    },
  })
  fs.symlinkSync('../../shared', project.resolve('node_modules/shared'))
  expect(await inspect(project, 'output.publicPath', '--config', 'conf/other.ts')).toBe('/shared/')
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
  [js('{\n chainWebpack(c) {\n c.nope() } }'), /nope is not a function[^]*tool.config.js:3/],
  [js('{\n\n a: = }'), /tool.config.js:3/],
  [{ 'tool.config.js': '' }, /must export an object/],
  [{ 'tool.config.ts': 'type A = 1\n\nthrow new Error("boom")' }, /boom[^]*tool.config.ts:3/],
  [{ 'tool.config.ts': '\nconst a: = 1' }, /tool.config.ts:2/],
  [{ 'tool.config.js': 'import "nope"' }, /tool.config.js failed: Cannot find module 'nope'/],
  [{ ...js('{}'), 'tool.config.json': '{}' }, /more than one config/],
  [{ '.env': Buffer.from('A=caf\xe9', 'latin1') }, /\.env is not UTF-8/],
  [{ '.browserslistrc': 'netscape 4' }, /browserslist is not valid/],
  [{ 'tsconfig.json': '{ "extends": "nope" }' }, /extends "nope"/],
])('a bad config is explained: %$', async ([files, message]) => {
  const { exitCode, stderr } = await linkedProject({ files, folder: 'work (old)/项目' }).run([
    'inspect',
  ])
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(exitCode).toBe(1)
})

describe('env files', () => {
  const files = {
    '.env': 'TOOL_APP_A=base\nTOOL_APP_B=base\nTOOL_APP_C=base\nTOOL_APP_D=base\nSECRET=hunter2',
    '.env.local': utf16('TOOL_APP_B=local\r\nTOOL_APP_C=local'),
    '.env.staging': '\uFEFFTOOL_APP_C=staging\r\nTOOL_APP_D=staging',
    '.env.staging.local': 'TOOL_APP_D=staging.local',
    '.env.debug': 'NODE_ENV=development',
    'src/main.js': `const longName = [process.env.NODE_ENV, import.meta.env.MODE, process.env.TOOL_APP_C]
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
    expect(await inspect(project, 'mode', '--mode', 'debug')).toBe('development')
  })

  test.for(ENGINES)('%s: a mode of your own builds optimised', async (engine) => {
    const project = linkedProject({ engine, files })
    await project.build(['--mode', 'staging'], { NODE_ENV: 'development' })
    const code = project.read(`dist/js/${project.list('dist/js')[0]}`)
    expect(code).not.toContain('longName')
    const printed = []
    new Function('console', code)({ log: (text) => printed.push(text) })
    expect(printed).toEqual(['production,staging,staging'])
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
