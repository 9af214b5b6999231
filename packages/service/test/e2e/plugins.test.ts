import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { runInProcess } from './in-process.ts'

afterAll(removeProjects)

/** A project whose config lists one plugin with this body. */
const withPlugin = (body, config = '', files = {}) =>
  linkedProject({
    files: {
      'plugin.js': `export default async (api, options) => {\n${body}\n}`,
      'tool.config.js': `export default { plugins: ['./plugin.js'], ${config} }`,
      ...files,
    },
  })

const SAY = '(api) => console.log(api.id, JSON.stringify(api.options))'

test('plugins load from every source, once each and in order', async () => {
  const project = linkedProject({
    manifest: { toolPlugins: { service: ['local.cjs'], resolveFrom: 'tools' } },
    files: {
      'tools/package.json': {
        devDependencies: { 'tool-plugin-a': '*', '@x/tool-plugin-b': '*', 'tool-plugin-gen': '*' },
        optionalDependencies: { 'tool-plugin-absent': '*' },
      },
      'tools/node_modules/tool-plugin-a/package.json': {},
      'tools/node_modules/tool-plugin-a/index.js': `module.exports = ${SAY}`,
      'tools/node_modules/@x/tool-plugin-b/package.json': { exports: { import: './b.mjs' } },
      'tools/node_modules/@x/tool-plugin-b/b.mjs': `export const after = ['a']; export default ${SAY}`,
      'tools/node_modules/tool-plugin-gen/package.json': {},
      'tools/node_modules/tool-plugin-gen/generator.js': '',
      'node_modules/any-name/package.json': {},
      'node_modules/any-name/index.js': `module.exports = ${SAY}`,
      'local.cjs': `module.exports = ${SAY}`,
      'typed.ts': `export const before: string[] = ['a']; export default ${SAY}`,
      'tool.config.js': `const mine = ${SAY}
        export default { plugins: [['a', { n: 1 }], false, 'any-name', './typed', [mine, 2]] }`,
    },
  })
  const loaded = async (...args) =>
    (await project.run(['inspect', 'mode', ...args])).stdout.split('\n').slice(0, -1)
  expect(await loaded()).toEqual([
    './typed {}',
    'tool-plugin-a {"n":1}',
    '@x/tool-plugin-b {}',
    './local.cjs {}',
    'any-name {}',
    'inline:mine 2',
  ])
  expect(await loaded('--skip-plugins', 'a,@x/b,local.cjs,any-name,inline:mine')).toEqual([
    './typed {}',
  ])
})

test('with --json, what plugins print stays out of stdout', async () => {
  const { stdout, stderr } = await withPlugin('console.log("chatter")').run([
    'inspect',
    '--json',
    'mode',
  ])
  expect([stdout, stderr]).toEqual(['"development"', 'chatter'])
})

test('config flows from options through chains to raw functions, plugins before the user', async () => {
  const project = withPlugin(
    `const note = (config, text) => config.entry('app').add(text)
    api.configureWebpack((config) => void config.entry.app.push('plugin raw'))
    api.chainWebpack((config, { task }) => note(config, 'plugin chain ' + task))
    api.registerUserConfig([
      { name: 'given', validation: async (value) => value > 0, configWebpack: (c, v) => note(c, 'given ' + v) },
      { name: 'absent', validation: 'string', defaultValue: 'default', configWebpack: note },
    ])
    api.registerCliOption({ name: 'my-level', validation: 'number', configWebpack: (c, v) => note(c, 'flag ' + (v + 1)) })
    api.modifyUserConfig('entry', './first')
    api.modifyUserConfig(({ given }) => ({ given: given + 1 }))`,
    `given: 1, chainWebpack: (config) => config.entry('app').add('user chain'),
    configureWebpack: { entry: { app: ['user raw'] } }`,
  )
  const { stdout } = await project.run(['inspect', '--json', 'entry.app', '--my-level', '4'])
  expect(JSON.parse(stdout)).toEqual([
    './first',
    'given 2',
    'default',
    'flag 5',
    'plugin chain app',
    'user chain',
    'plugin raw',
    'user raw',
  ])
  expect((await project.run(['build', '--help'])).stdout).toContain('--my-level <number>')
  const bad = await project.run(['build', '--my-level', 'high'])
  expect([bad.exitCode, bad.stderr]).toEqual([2, expect.stringContaining('must be a number')])
})

test('a plugin can replace the app task with a chain of its own', async () => {
  const project = withPlugin(
    `const chain = api.resolveChainableWebpackConfig()
    chain.module.rules.clear()
    api.cancelTask('app')
    api.registerTask('app', chain)
    api.chainWebpack((config) => config.output.filename('x' + config.output.get('filename')))
    api.onHook('beforeConfig', () => api.resolveWebpackConfig())`,
  )
  const { stdout } = await project.run(['inspect', '--json'])
  expect(JSON.parse(stdout).module.rules).toBeUndefined()
  expect(JSON.parse(stdout).output.filename).toBe('xjs/[name].js')
})

test('a command gets its flags, its default mode and its exit code', async () => {
  const project = linkedProject({
    files: {
      '.env.test': 'WHO=tester',
      'tool.config.js': `export default { plugins: ['./plugin.js'], pluginOptions: { who: process.env.WHO } }`,
      'plugin.js': `export const defaultModes = { greet: 'test', hi: 'test' }
        export default ({ registerCommand, context }, { pluginOptions }) => {
          const help = { description: 'Says hello', options: { '--loud': 'Shout' }, aliases: ['hi'] }
          registerCommand('greet', help, (args) => {
            console.log(JSON.stringify([args, context.mode, process.env.NODE_ENV, pluginOptions.who]))
            return 3
          })
        }`,
    },
  })
  for (const name of ['greet', 'hi']) {
    const { stdout, exitCode } = await project.run([name, '--loud', 'you'])
    expect(JSON.parse(stdout)).toEqual([{ loud: true, _: ['you'] }, 'test', 'test', 'tester'])
    expect(exitCode).toBe(3)
  }
  expect((await project.run(['help'])).stdout).toMatch(/greet +Says hello/)
})

test('hooks run in order, and the error hook sees a failure', async () => {
  const names = [
    'beforeConfig',
    'afterConfig',
    'beforeCompile',
    'beforeEmit',
    'afterCompile',
    'afterBuild',
  ]
  const project = withPlugin(
    `for (const name of ${JSON.stringify([...names, 'error'])}) api.onHook(name, () => console.log('hook', name))`,
    '',
    { 'src/main.js': '' },
  )
  const called = async () => (await project.run(['build'])).stdout.match(/(?<=^hook ).*/gm)
  expect(await called()).toEqual(names)
  project.write({ 'src/main.js': '(' })
  expect(await called()).toEqual([...names.slice(0, 3), 'afterCompile', 'error'])
})

test.for(['js', 'ts', 'cjs'])('reload reads env files and a .%s config afresh', async (type) => {
  const body = '{ plugins: ["./plugin.js"], pluginOptions: { a, b } }'
  const project = linkedProject({
    files: {
      '.env': 'GONE=1',
      'a.js': 'export default "old a"',
      'b.cjs': 'module.exports = "old b"',
      [`tool.config.${type}`]:
        type === 'cjs'
          ? `const a = require('./a.js').default, b = require('./b.cjs'); module.exports = ${body}`
          : `import a from './a.js'; import b from './b.cjs'; export default ${body}`,
      'plugin.js': `import fs from 'node:fs'
        export default (api) => api.registerCommand('again', async () => {
          fs.writeFileSync('a.js', 'export default (')
          const failure = await api.reload().catch((error) => error.code)
          const kept = process.env.GONE
          fs.writeFileSync('a.js', 'export default "new a"')
          fs.writeFileSync('b.cjs', 'module.exports = "new b"')
          fs.writeFileSync('.env', '')
          const { projectOptions, context } = await api.reload()
          const isWatched = context.configFiles.has(api.resolve('a.js'))
          console.log(JSON.stringify([failure, kept, process.env.GONE, projectOptions.pluginOptions, isWatched]))
        })`,
    },
  })
  const { all } = await project.run(['again'])
  expect(all).toBe(JSON.stringify(['CONFIG_FAILED', '1', null, { a: 'new a', b: 'new b' }, true]))
})

test('a fault in a callback names the plugin and the line', async () => {
  const { stderr } = await withPlugin('api.chainWebpack(() => {\n null.x })').run(['inspect'])
  expect(stderr).toMatch(/plugin \.\/plugin\.js\n +file +.*plugin\.js:3/)
})

test.for([
  [
    '^99.0.0',
    /tool-plugin-a 2.0.0 needs @tool\/service \^99.0.0, and the project has \d[^]*tool upgrade service/,
  ],
  ['^0.1.0', /needs @tool\/service \^0.1.0[^]*Upgrade the plugin/],
  ['workspace:^', /was imported/],
])('the peer range %s is checked before the plugin is imported', async ([range, message]) => {
  const manifest = { version: '2.0.0', peerDependencies: { '@tool/service': range } }
  const project = linkedProject({
    manifest: { dependencies: { 'tool-plugin-a': '*' } },
    files: {
      'node_modules/tool-plugin-a/package.json': manifest,
      'node_modules/tool-plugin-a/index.js': 'throw new Error("was imported")',
    },
  })
  expect((await runInProcess(project, ['build'])).stderr).toMatch(message)
})

test.for([
  ['api.registerTask("app")', /task "app" is already registered by built-in:app/],
  ['api.chainWebpack("ap", () => {})', /no task named "ap"[^]*plugin\.js[^]*Did you mean "app"/],
  ['api.cancelTask("app")', /every task was cancelled/],
  ['api.onHook("afterbuild", () => {})', /Did you mean "afterBuild"/],
  ['api.assertVersion(99)', /plugin\.js needs @tool\/service \^99.*, and the project has \d/],
  ['api.assertVersion("new")', /not a version range/],
  ['api.registerUserConfig({ name: "entry" })', /config key "entry" is already registered/],
  [
    'api.registerUserConfig({ name: "n", defaultValue: 1, validation: () => "too small" })',
    /"n" .* too small/,
  ],
  ['api.modifyUserConfig("outputDir", 1)', /"outputDir" .* must be a string/],
  ['api.chainWebpack()', /chainWebpack got undefined/],
  ['api.chainWebpack((config) => config.plugin("x"))', /chain of task "app" is not valid/],
])('a faulty plugin is explained: %s', async ([body, message]) => {
  const { exitCode, stderr } = await runInProcess(withPlugin(body), ['build'])
  expect(stderr).toMatch(message)
  expect(exitCode).toBe(1)
})

test.for([
  ['["nope"]', /plugin nope is not installed/],
  ['["./nope.js"]', /plugin file \.\/nope\.js does not exist/],
  ['[Object.assign(() => {}, { requires: "vue" })]', /needs the plugin "vue"/],
])('plugins: %s is explained', async ([plugins, message]) => {
  const files = { 'tool.config.js': `export default { plugins: ${plugins} }` }
  expect((await runInProcess(linkedProject({ files }), ['build'])).stderr).toMatch(message)
})
