import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const PLUGIN = `import type { PluginAPI } from '@tool/service'
interface Erased {
  lines: number
}
export default (api: PluginAPI) => {
  api.modifyUserConfig('outputDir', 'team')
  api.registerUserConfig({ name: 'folder', defaultValue: 'pics', configWebpack(chain, name) {
    chain.module.rule('svg').set('generator', { filename: name + '/[name][ext]' })
  } })
  api.registerCliOption({ name: 'out', validation: 'string', configWebpack(chain, dir) {
    chain.output.path(dir)
  } })
  api.chainWebpack('app', (chain) => {
    chain.plugin('html').tap(([options]) => [{ ...options, title: 'Team' }])
  })
  api.configureWebpack({
    output: { path: '/merged' },
  })
  api.onHook('afterConfig', ({ tasks }) => {
    tasks[0].config.output.path = '/last'
  })
  api.registerTask('node', { extends: 'app' })
}`

const CONFIG = `// é: outputDir: 'not here'
type Erased = string
export default {
  pluginOptions: { outputDir: 'nor here' },
  outputDir: 'mine' as Erased,
  alias: {
    a: './a',
    b: './b',
  },
  folder: 'icons',
  plugins: ['./team.ts'],
  chainWebpack(chain) {
    chain.output.path('/chained')
    chain.plugins.delete('copy')
  },
  configureWebpack(config) {
    config.output.path = '/raw'
    return {
      resolve: { alias: { b: '/other' } },
    }
  },
}`

describe.each(ENGINES)('on %s', (engine) => {
  const project = linkedProject({ engine, files: { 'team.ts': PLUGIN, 'tool.config.ts': CONFIG } })
  const place = ({ by, file, line }) =>
    by.startsWith('built-in:') || !file ? by : `${file}:${line}`
  async function why(path, ...flags) {
    const { stdout } = await project.run([
      'inspect',
      '--why',
      path,
      '--json',
      '--task=app',
      ...flags,
    ])
    const [{ changes }] = JSON.parse(stdout)
    return {
      changes,
      places: changes.map((change) => [change, ...change.from].map(place).join(' < ')),
    }
  }

  test('every kind of change is listed in order, with its original line', async () => {
    const { changes, places } = await why('output.path', '--out', '/flag')
    expect(places).toEqual([
      'built-in:app < tool.config.ts:5 < team.ts:6',
      'team.ts:11 < the command line',
      'tool.config.ts:13',
      'team.ts:17',
      'tool.config.ts:17',
      'team.ts:20',
    ])
    const values = [project.resolve('team'), '/flag', '/chained', '/merged', '/raw', '/last']
    expect(changes.map((change) => change.new)).toEqual(values)
    expect(changes.map((change) => change.old)).toEqual([null, ...values.slice(0, -1)])
  })

  test.each(
    engine === 'webpack'
      ? [
          ['resolve.alias.b', ['built-in:resolve < tool.config.ts:8', 'tool.config.ts:19']],
          ['plugins.html.args.0.title', ['built-in:page', 'team.ts:14']],
          ['plugins.copy', ['built-in:page', 'tool.config.ts:14']],
        ]
      : [['module.rules.svg', ['built-in:assets', 'team.ts:8 < tool.config.ts:10']]],
  )('%s', async (path, places) => {
    expect((await why(path)).places).toEqual(places)
  })
})

test('an index means the item that ends up there, and a key may start with a dot', async () => {
  const config = `export default { configureWebpack(config) {
    config.module.rules.unshift({ test: /first/ })
  } }`
  const project = linkedProject({ files: { 'tool.config.js': config } })
  const why = async (path) =>
    JSON.parse((await project.run(['inspect', '--why', path, '--json'])).stdout)[0]
  expect((await why('module.rules.1')).changes.map(({ by }) => by)).toEqual(['built-in:scripts'])
  expect((await why('resolve.extensionAlias..js')).value).toContain('.ts')
})

test('the text covers each task, and an unknown path gets a suggestion', async () => {
  const project = linkedProject({ files: { 'team.ts': PLUGIN, 'tool.config.ts': CONFIG } })
  const { stdout } = await project.run(['inspect', '--why', 'module.rules.svg'])
  expect(stdout).toMatch(/in task app[^]*in task node/)
  expect(stdout).toContain("from folder, set by tool.config.ts:10: (not set) → 'icons'")
  const { stderr, exitCode } = await project.run(['inspect', '--why', 'output.pth'])
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/Did you mean "path"/)])
})
