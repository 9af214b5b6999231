import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const project = (files: Record<string, string | object>) =>
  linkedProject({
    plugins: ['build-scripts'],
    libraries: ['webpack-chain'],
    manifest: { type: 'commonjs' },
    files,
  })

test('plugins share tasks, options, values and methods, in the order of build-scripts', async () => {
  const app = project({
    'build.config.cjs': `module.exports = {
      size: 1, lists: { a: [1] },
      plugins: [['./first', { n: 1 }], { name: 'second', setup: require('./second') }],
    }`,
    'src/index.js': '',
    'first.js': `module.exports = async (api, options) => {
      const seen = []
      api.setValue('seen', seen)
      api.registerMethod('who', (caller) => (word) => word + caller, { pluginName: true })
      const config = new (require('webpack-chain'))().mode('none')
      api.registerTask('web', config)
      api.registerTask('plain', { mode: 'none' })
      api.registerTask('gone', {})
      api.registerCliOption({ name: 'dry-land', commands: ['build'], configWebpack: () => seen.push('old') })
      api.onGetWebpackConfig('web', (chain) => seen.push('function ' + (chain === config)))
      api.onGetConfig('plain', (old) => ({ ...old, output: { filename: 'plain.js' } }))
      api.registerUserConfig([
        { name: 'size', validation: 'string', ignoreTasks: ['^(pl|g)'],
          configWebpack: (_, size, { taskName }) => seen.push(taskName + ' size ' + size) },
        { name: 'lists', validation: async (value) => value.a.length === 2 },
        { name: 'color', defaultValue: 'red' },
      ])
      api.onHook('after.build.compile', () => require('fs').writeFileSync('seen.json', JSON.stringify(seen)))
      api.log.verbose('FIRST', 'hidden')
      api.log.info('FIRST', 'option %d', options.n)
    }`,
    'second.js': `module.exports = (api) => {
      const seen = api.getValue('seen')
      const { userConfig, originalUserConfig, command, commandArgs, pkg } = api.context
      api.cancelTask('gone')
      api.modifyUserConfig('size', (size) => size + 1)
      api.modifyUserConfig(() => ({ lists: { a: [2] }, plugins: [] }), undefined, { deepmerge: true })
      api.modifyConfigRegistration('size', () => ({ validation: 'string|number' }))
      api.modifyCliRegistration(() => ({ dryLand: { ignoreTasks: ['pl|g'], configWebpack: () => seen.push('flag') } }))
      api.onHook('after.build.compile', () => seen.push('pre'), { enforce: 'pre' })
      seen.push({
        command, commandArgs, name: pkg.name, color: userConfig.color, size: originalUserConfig.size,
        tasks: api.getAllTask(), plugins: api.getAllPlugin(['name', 'options']), who: api.applyMethod('who', 'by '),
        has: [api.hasMethod('who'), api.hasMethod('x'), api.hasRegistration('size'), api.hasRegistration('dryLand', 'cliOption'), api.hasRegistration('dryLand')],
      })
    }`,
  })
  const { all } = await app.build(['--dryLand', '--engine', 'webpack'])
  expect(JSON.parse(app.read('seen.json'))).toEqual([
    {
      command: 'build',
      commandArgs: { dryLand: true },
      name: 'app',
      color: 'red',
      size: 1,
      tasks: ['web', 'plain', 'gone'],
      plugins: [{ name: './first', options: { n: 1 } }, { name: 'second' }],
      who: 'by second',
      has: [true, false, true, true, false],
    },
    'web size 2',
    'function true',
    'flag',
    'pre',
  ])
  expect(app.list()).toEqual(['main.js', 'plain.js'])
  expect(all).toContain('FIRST option 1')
  expect(all).not.toContain('hidden')
})

const SIZE = `module.exports = (api) => api.registerUserConfig({ name: 'size', validation: 'number' })`

test.each([
  ['{ plugins: [', '', /build\.json could not be loaded: JSON5/],
  ['{ plugins: ["build-plugin-none"] }', '', /install -D build-plugin-none/],
  ['{ plugins: ["./a"], size: "big" }', SIZE, /"size" in build\.json must be number, not 'big'/],
  ['{ plugins: ["./a"], sise: 1 }', SIZE, /No plugin registers the key "sise"[^]*"size"/],
  [
    '{ plugins: ["./a"] }',
    `module.exports = (api) => api.applyMethod('x')`,
    /method "x"[^]*plugin \.\/a/,
  ],
])('refuses %s', async (config, plugin, message) => {
  const { exitCode, all } = await project({ 'build.json': config, 'a.js': plugin }).run(['build'])
  expect(all).toMatch(message)
  expect(all).not.toMatch(/^\s+at /m)
  expect(exitCode).toBe(1)
})
