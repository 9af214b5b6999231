import { afterAll, expect, test } from 'vitest'
import { createService } from '../../dist/index.js'
import { execa } from '../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const { root: cwd } = linkedProject()
const fail = () => {
  throw new Error('boom')
}

async function using(plugin, { config, ...options }, work) {
  const lines = []
  const logger = { log: (line) => lines.push(line) }
  const team = Object.assign((api) => plugin(api), plugin)
  Object.defineProperty(team, 'name', { value: 'team' })
  const service = await createService({
    cwd,
    logger,
    ...options,
    config: { ...config, plugins: [team] },
  })
  try {
    return await work(service, lines)
  } finally {
    service.close()
  }
}

test.each([
  ['boom', (api) => api.registerUserConfig({ name: 'a', defaultValue: 1, validation: fail })],
  ['boom', (api) => api.registerCliOption({ name: 'a', defaultValue: 1, configWebpack: fail })],
  [
    'too low',
    (api) =>
      api.registerCliOption({ name: 'a', defaultValue: 1, validation: async () => 'too low' }),
  ],
  ['boom', (api) => api.registerTask('a', { extends: 'app' }, fail)],
  ['boom', (api) => api.onHook('afterConfig', async () => fail())],
  ['unknown type', (api) => api.registerUserConfig({ name: 'a', validation: 'strng' })],
  ['already has the flag', (api) => api.registerCliOption({ name: 'dest' })],
  ['no task named "ap"', (api) => api.registerTask('a', { extends: 'ap' })],
  ['extends itself', (api) => api.registerTask('a', { extends: 'a' })],
  ['no plain config', (api) => api.registerTask('a', { target: 'node' })],
])('a failure names the plugin: %s', async (message, plugin) => {
  await expect(using(plugin, {}, ({ api }) => api.resolveTasks())).rejects.toMatchObject({
    message: expect.stringContaining(message),
    plugin: 'inline:team',
  })
})

test('a registered key changes a built-in rule, and help lists it', async () => {
  const plugin = (api) =>
    api.registerUserConfig({
      name: 'limit',
      description: 'Inline up to here',
      defaultValue: 7,
      configWebpack: (chain, maxSize) =>
        chain.module.rule('images').parser({ dataUrlCondition: { maxSize } }),
    })
  await using(plugin, { command: 'help' }, async ({ api, run }, lines) => {
    const { dataUrlCondition } = api
      .resolveChainableWebpackConfig()
      .module.rule('images')
      .get('parser')
    expect(dataUrlCondition).toEqual({ maxSize: 7 })
    await run()
    expect(lines.join()).toMatch(/limit.*Inline up to here \(default: 7\)/)
  })
})

test.each([
  ['start', 'serve development'],
  ['t', 'check test'],
])('the alias %s has the name and mode of its command from the start', async (command, seen) => {
  let context
  const plugin = (api) => {
    context = `${api.context.command} ${api.context.mode}`
    api.registerCommand('check', { aliases: ['t'] }, () => {})
  }
  plugin.defaultModes = { check: 'test' }
  await using(plugin, { command }, () => expect(context).toBe(seen))
})

test('a task for Node keeps the rules of its base, and the real process.env', async () => {
  const plugin = (api) => api.registerTask('n', { extends: 'app' }, (chain) => chain.target('node'))
  await using(
    plugin,
    { config: { define: { A: '1' } } },
    ({ api: { resolveWebpackConfig: resolveConfig } }) => {
      const { plugins, module, entry } = resolveConfig('n')
      expect([module, entry]).toEqual([resolveConfig('app').module, undefined])
      const names = plugins.map(({ definitions }) => Object.keys(definitions))
      expect(names).toEqual([['process.env.NODE_ENV', 'import.meta.env', 'A']])
    },
  )
})

test('webpack.config is data for require, and complete for import', async () => {
  const project = linkedProject({
    engine: 'rspack',
    files: {
      'tool.config.js': `export default { plugins: [async (api) => {
        await new Promise(setImmediate)
        console.log('noise')
        api.modifyUserConfig('alias.lib', './lib')
        api.configureWebpack({ externals: [() => {}] })
      }] }`,
      'read.cjs': `const config = require('@tool/service/webpack.config')
        const seen = [config.resolve.alias.lib, config.module.rules[1].test.test('a.js')]
        try { config.plugins[0].apply() } catch (error) { seen.push(error.message) }
        import('@tool/service/webpack.config').then(async (module) => {
          const whole = await module.default({}, { mode: 'production' })
          console.error(JSON.stringify([...seen, whole.mode, typeof whole.externals[0]]))
        })`,
    },
  })
  const { stderr } = await execa(process.execPath, ['read.cjs'], { cwd: project.root })
  expect(JSON.parse(stderr)).toEqual([
    project.resolve('lib'),
    true,
    'A config from require() lacks externals.0.',
    'production',
    'function',
  ])
})
