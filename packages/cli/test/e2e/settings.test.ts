import { afterAll, expect, test } from 'vitest'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
afterAll(sandbox.remove)
const config = (...args) => sandbox.tool(['config', ...args])

test("config commands keep unknown keys and each other's writes", async () => {
  sandbox.write('toolrc', '{\n  // Mine.\n  "future": 1,\n  "packageManager": "pip"\n}\n')
  await Promise.all([
    config('set', 'mirrors', 'https://a.test,https://b.test'),
    config('set', 'presets.v1\\.0', '{"plugins":{}}'),
    config('delete', 'packageManager'),
  ])
  expect((await config('set', 'mirrors', 'nonsense')).exitCode).toBe(2)
  expect((await config('get', 'presets.v1\\.0.plugins')).stdout).toBe('{}')
  expect(JSON.parse((await config('list', '--json')).stdout).settings).toEqual({
    version: 1,
    future: 1,
    mirrors: ['https://a.test', 'https://b.test'],
    presets: { 'v1.0': { plugins: {} } },
  })
  expect(sandbox.read('toolrc')).toContain('// Mine.')
})

test("info reports the machine and the project's installed versions", async () => {
  sandbox.write('app/package.json', '{ "devDependencies": { "vue": "3", "tool-plugin-x": "1" } }')
  sandbox.write('app/node_modules/vue/package.json', '{ "version": "3.5.1" }')
  const { stdout } = await sandbox.tool(['info', '--json'], { cwd: sandbox.at('app') })
  expect(JSON.parse(stdout)).toMatchObject({
    node: process.versions.node,
    programs: { git: expect.stringMatching(/^\d/) },
    project: { packages: { vue: '3.5.1', 'tool-plugin-x': null } },
  })
})
