import { afterAll, describe, expect, test } from 'vitest'
import { folderState } from '../../../e2e/harness/folder-state.js'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
afterAll(async () => {
  await removeProjects()
  sandbox.remove()
})

function withPlugin(source, { engine = 'rspack', files = {}, manifest = {} } = {}) {
  const project = linkedProject({
    engine,
    files: {
      'src/main.js': '',
      'node_modules/tool-plugin-x/package.json': {
        name: 'tool-plugin-x',
        version: '1.0.0',
        peerDependencies: { '@tool/service': '*' },
      },
      'node_modules/tool-plugin-x/index.js': `module.exports = (api) => { ${source} }`,
      ...files,
    },
    manifest: { dependencies: { 'tool-plugin-x': '1.0.0' }, ...manifest },
  })
  const eject = (...args) => sandbox.tool(['eject', '--no-install', ...args], { cwd: project.root })
  return { ...project, eject, state: () => folderState(project.root, { records: true }) }
}

describe.each(ENGINES)('on %s', (engine) => {
  test("a plugin's loader, functions and plugin instances are written out", async () => {
    const project = withPlugin(
      `api.chainWebpack((config) => {
        config.module.rule('xml').test((file) => file.endsWith('.xml')).use('xml').loader(require.resolve('./loader.js'))
      })
      api.configureWebpack({ plugins: [new api.bundler.ProvidePlugin({ $: 'dollar' }), new api.bundler.BannerPlugin('Ours')] })
      api.configureDevServer((app) => app.use('/ping', (_, response) => response.end('pong')))
      api.registerTask('node', (config) => config.target('node').entry('node').add('./src/main.js'))
      api.onHook('afterBuild', () => {})`,
      {
        engine,
        files: {
          'node_modules/tool-plugin-x/loader.js': "module.exports = require('./lib/parse')",
          'node_modules/tool-plugin-x/lib/parse.js': 'module.exports = (text) => text',
        },
        manifest: {
          scripts: {
            a: 'tool-service build --mode staging --dest out && echo',
            b: 'tool-service inspect',
          },
        },
      },
    )
    const { all, exitCode } = await project.eject()
    expect(exitCode, all).toBe(0)
    const config = project.read(`${engine}.config.js`)
    for (const part of [
      "(file) => file.endsWith('.xml')",
      "fromRoot('config/x/loader.js')",
      `new ${engine}.ProvidePlugin({ $: 'dollar' })`,
      "'Ours'",
      "end('pong')",
      "name: 'node'",
    ]) {
      expect(config).toContain(part)
    }
    expect(project.exists('config/x/lib/parse.js')).toBe(true)
    expect(all).toMatch(/afterBuild hook of tool-plugin-x[^]*"b" runs "tool-service inspect"/)
    const { scripts, dependencies } = JSON.parse(project.read('package.json'))
    expect([scripts.a, dependencies]).toEqual([
      `${engine} build --env mode=staging --output-path out && echo`,
      undefined,
    ])
  })
})

test.each([
  [
    "const hidden = /x/; api.chainWebpack((config) => config.module.rule('r').test((file) => hidden.test(file)))",
    'module.rules.r.test to a function that uses "hidden"',
  ],
  [
    'class P { constructor(n) { this.at = () => n } apply() {} }; api.configureWebpack({ plugins: [new P(1)] })',
    'an instance of P',
  ],
  ['api.configureDevServer((app) => app.use(api.logger.log))', 'a function that uses "api"'],
])('refuses %s, and names the plugin', async (source, reason) => {
  const project = withPlugin(source)
  const before = project.state()
  const { exitCode, stderr } = await project.eject()
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(reason)])
  expect(stderr).toContain('tool-plugin-x sets')
  expect(project.state()).toEqual(before)
})

test('a private key is never written into the config', async () => {
  const project = withPlugin("api.modifyUserConfig('devServer.https', { key: '-----BEGIN KEY' })")
  expect((await project.eject()).stderr).toContain("Give the file's path")
  expect(project.exists('rspack.config.js')).toBe(false)
})

test('only a real collision blocks it, and every way back restores every file', async () => {
  const project = withPlugin('', {
    files: { 'config/mine.js': '', 'tool.config.json': '{ "publicPath": "/a/" }' },
  })
  const before = project.state()
  expect((await project.eject('--dry-run')).stdout).toContain("+      publicPath: '/a/',")
  expect(project.state()).toEqual(before)
  for (const back of [['eject', '--undo'], ['undo']]) {
    await project.eject()
    const ejected = project.state()
    expect((await project.eject()).stdout).toContain('ejected already')
    expect((await sandbox.tool(['add', 'vue'], { cwd: project.root })).stderr).toContain(
      'tool eject --undo',
    )
    expect(project.state()).toEqual(ejected)
    await sandbox.tool([...back, '--no-install'], { cwd: project.root, reject: true })
    expect(project.state()).toEqual(before)
  }
  project.write({ 'rspack.config.js': 'mine' })
  expect((await project.eject()).stderr).toContain('conflicts with your edits in rspack.config.js')
  expect(project.exists('config/load-env.mjs')).toBe(false)
})
