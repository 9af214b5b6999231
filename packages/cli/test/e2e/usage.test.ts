import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { create } from '../../dist/index.js'
import { checkout, createSandbox, toolBin } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
const cwd = sandbox.at('empty')
fs.mkdirSync(cwd)
afterAll(sandbox.remove)

test.each([
  [['craete', 'app'], 'Did you mean create?'],
  [['create'], "Missing required argument 'dir'"],
  [['create', 'app', '--featurs', 'vue'], 'Did you mean --features?'],
  [['create', 'app', '--preset', 'nope'], 'default, react'],
  [['create', '--preset', 'nope'], 'default, react'],
  [['create', 'app', '-i', '{"plugins":'], '--inline-preset:1:12 is not valid JSON'],
  [['create', 'app', '--on-conflict', 'ours'], 'mine, theirs, markers'],
])('tool %j is wrong usage', async (args, message) => {
  const { exitCode, stdout, stderr } = await sandbox.tool(args, { cwd })
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' })
  expect(fs.readdirSync(cwd)).toEqual([])
})

test.each([
  ['app', { preset: 'constructor' }, 'default, react'],
  ['app', { features: ['vue', 'typscript'] }, 'Did you mean "typescript"?'],
  ['app', { features: ['vue', 'react'] }, 'either vue or react'],
  ['app', { features: ['router'] }, 'router needs vue or react'],
  ['app', { inlinePreset: '{"plugin":{}}' }, 'Did you mean "plugins"?'],
  ['app', { inlinePreset: { plugins: { vue: {}, '@tool/vue': {} } } }, '@tool/plugin-vue twice'],
  ['app', { default: true, preset: 'react' }, '--default and --preset cannot be used together'],
  ['app', { force: true, merge: true }, '--force and --merge cannot be used together'],
  ['app', { packageManager: 'pnmp' }, 'Did you mean "pnpm"?'],
  ['app', { registry: 'example' }, '--registry needs a URL'],
  ['My App', {}, 'Try "my-app"'],
  ['$(touch x)', {}, 'cannot be the name of a package'],
  ['"<%a', {}, 'cannot be the name of a package'],
  ['', {}, 'cannot be the name of a package'],
])('create %j with %j is wrong usage', async (dir, options, text) => {
  const context = { cwd, env: sandbox.env, packsDir: `${checkout}/dist/packs` }
  const { usage, message, hint } = await create(context, dir, options).catch((error) => error)
  expect([usage, `${message} ${hint}`]).toEqual([true, expect.stringContaining(text)])
  expect(fs.readdirSync(cwd)).toEqual([])
})

test.each([
  [['create', '--json'], 'USAGE'],
  [['create', 'app', '--json', '-p', 'nope'], 'PRESET_NOT_FOUND'],
])('tool %j prints its failure as one document', async (args, code) => {
  expect(JSON.parse((await sandbox.tool(args)).stdout).error.code).toBe(code)
})

test('help lists the commands, and hides the camelCase aliases', async () => {
  expect(await sandbox.tool([])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/create.*inspect/s),
  })
  expect((await sandbox.tool(['--help'])).stdout).toBe((await sandbox.tool(['help'])).stdout)
  const { stdout } = await sandbox.tool(['create', '--help'])
  expect(stdout).toContain('--inline-preset')
  expect(stdout).not.toContain('--inlinePreset')
})

test('help loads no command', async () => {
  const hooks = `import fs from 'node:fs'
    export function load(url, context, next) {
      if (url.startsWith('file:')) fs.writeSync(2, fs.statSync(new URL(url)).size + '\\n')
      return next(url, context)
    }`
  sandbox.write('hooks.mjs', hooks)
  sandbox.write(
    'trace.mjs',
    `(await import('node:module')).register('./hooks.mjs', import.meta.url)`,
  )
  const { stderr } = await sandbox.run('node', [
    '--import',
    './trace.mjs',
    toolBin,
    'add',
    '--help',
  ])
  const bytes = stderr.match(/^\d+$/gm).reduce((sum, size) => sum + Number(size), 0)
  expect(bytes).toBeLessThan(150_000)
})

test.each(['18.20.4', '20.18.0', '21.7.0', '22.12.0'])(
  'Node %s gets a clear message',
  async (version) => {
    sandbox.write(
      'old.cjs',
      `Object.defineProperty(process.versions, 'node', { value: '${version}' })`,
    )
    const result = await sandbox.run('node', ['-r', './old.cjs', toolBin, '--help'], {
      reject: false,
    })
    expect(result.stderr).toContain(`needs Node 20.19, or 22.13 and later. This is Node ${version}`)
    expect(result).toMatchObject({ exitCode: 1, stdout: '' })
  },
)

test('inspect says what is missing', async () => {
  expect((await sandbox.tool(['inspect'], { cwd })).stderr).toContain('tool create <dir>')
  sandbox.write('fresh/package.json', '{ "devDependencies": { "@tool/service": "^1.0.0" } }')
  const result = await sandbox.tool(['inspect', '--rules'], { cwd: sandbox.at('fresh') })
  expect(result.stderr).toContain('Run: npm install')
  expect(result.exitCode).toBe(1)
  sandbox.write('fresh/.pnp.cjs', '')
  const withPnp = await sandbox.tool(['inspect'], { cwd: sandbox.at('fresh') })
  expect(withPnp.stderr).toContain('nodeLinker: node-modules')
})
