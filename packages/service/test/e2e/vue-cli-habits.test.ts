import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const withConfig = (config: string, files = {}, engine = 'rspack') =>
  linkedProject({
    engine,
    files: { 'src/main.js': '', 'tool.config.js': `export default { ${config} }`, ...files },
  })

const MOCKS = `export default (api) => api.configureDevServer((app) => {
  app.get('/users/:id', (request, response) => response.json({ ...request.params, ...request.query }))
  app.route('/users').post((request, response) => response.status(201).send('made'))
  app.use('/throws', () => { throw new Error('thrown') })
  app.get('/rejects', async () => { throw new Error('rejected') })
  app.get('/handled', (request, response, next) => next(new RangeError('mine')))
  app.use('/handled', (error, request, response, next) => response.send(error.name))
})`

describe.each(ENGINES)('on %s', (engine) => {
  test('a plugin adds Express routes, and is named when one fails', async () => {
    const project = withConfig(`plugins: ['./mocks.js']`, { 'mocks.js': MOCKS }, engine)
    const server = await project.serve()
    const ask = (path, method = 'GET') => fetch(server.url + path, { method })
    expect((await ask('throws')).status).toBe(500)
    expect((await ask('rejects')).status).toBe(500)
    await expect.poll(server.output).toMatch(/thrown\s+plugin \.\/mocks\.js\s+file .*mocks\.js:4/)
    await expect.poll(server.output).toMatch(/on \/rejects: rejected\s+plugin \.\/mocks\.js/)
    expect(await (await ask('users/7?tab=a')).json()).toEqual({ id: '7', tab: 'a' })
    expect((await ask('users', 'POST')).status).toBe(201)
    expect(await (await ask('handled')).text()).toBe('RangeError')
    expect(await (await ask('index.html')).text()).toContain('<script')
    await server.stop()
  })
})

// As copy-webpack-plugin does, it holds the build up until it has heard back.
const SNAPSHOTS = `(c) => c.hooks.make.tapAsync('x', ({ fileSystemInfo: info }, done) =>
  info.createSnapshot(0, [], null, null, null, (_, made) => info.checkSnapshotValid(made, done)))`

test('a page reads its tapped options, snapshots are answered, and --no-cache uses no cache', async () => {
  const project = withConfig(
    `chainWebpack: (c) => { c.plugin('html').tap(([o]) => [{ ...o, title: 'A<', cdn: '/c.js' }]) },
    configureWebpack: { cache: true, plugins: [(c) => console.log('cache:', c.options.cache), ${SNAPSHOTS}] }`,
    {
      'public/index.html':
        '<%= htmlWebpackPlugin.options.title %> <%= htmlWebpackPlugin.options.cdn %>',
      'node_modules/.cache/tool/types/tsc.json': '{}',
      'node_modules/.cache/tool/dev-server.pem': '',
    },
  )
  expect((await project.build(['--no-cache'])).stdout).toContain('cache: false')
  expect(project.read('dist/index.html')).toContain('A&lt; /c.js')
  expect(project.list('node_modules/.cache/tool')).toEqual(['dev-server.pem', 'last-build.json'])
})

test('--why takes the part that inspect picks', async () => {
  const project = withConfig('')
  const why = (...args) => project.run(['inspect', ...args, '--why'])
  const [path, rule, none] = await Promise.all([why('output.path'), why('--rule', 'svg'), why()])
  expect(path.stdout).toContain('output.path in task app')
  expect(rule.stdout).toContain('module.rules.svg in task app')
  expect(none).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('needs one path') })
})

test('serve explains a crash of the engine, and recovers when the config is saved', async () => {
  const project = withConfig(
    plugin(`(c) => c.hooks.compilation.tap('x', () => { throw new Error('boom') })`),
  )
  const server = project.run(['serve', '--port', '0'])
  let output = ''
  server.all.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output).toMatch(/rspack stopped: boom\s+file .*tool\.config\.js:1/)
  project.write({ 'tool.config.js': 'export default {}' })
  await expect.poll(() => output).toContain('Compiled with rspack')
  expect(output).not.toMatch(/\sat /)
})

test.concurrent('a plugin that only takes its time is waited for', async () => {
  await withConfig(
    plugin(`(c) => c.hooks.emit.tapAsync('Slow', (_, done) => setTimeout(done, 6500))`),
  ).build()
})

const chain = (code: string) => `chainWebpack: (c) => { c.${code} }`
const plugin = (code: string) => `configureWebpack: { plugins: [${code}] }`

test.concurrent.each([
  [chain(`plugin('extract-css').tap((a) => a)`), /task "app" has: define, html, copy/],
  [chain(`plugin('html').tap(() => {})`), /return that array from \.tap/],
  [chain(`plugin('html').tap(() => [{ template: 'no.html' }])`), /no\.html does not exist/],
  [chain(`module.rule('js').use('babel-loader').tap((o) => o)`), /"js" has no loader[^]*: swc/],
  ['css: { loaderOptions: { css: {} } }', /There is no css-loader/],
  [plugin('{}'), /plugins\.3 of task "app" is not a bundler plugin/],
  [
    plugin(`(c) => c.hooks.compilation.tap('x', () => { throw new Error('boom') })`),
    /rspack stopped: boom\s+file .*tool\.config\.js:1/,
  ],
  [
    plugin(`(c) => c.hooks.make.tapAsync('x', async () => { throw new Error('late') })`),
    /Uncaught error: late\s+file .*tool\.config\.js:1/,
  ],
  [
    plugin(`(c) => c.hooks.emit.tapAsync('Upload', () => {})`),
    /"Upload" never called back.*"emit"/,
  ],
  [
    plugin(
      `(c) => c.hooks.compilation.tap('x', (c) => c.hooks.processAssets.tapPromise('Zip', () => new Promise(() => {})))`,
    ),
    /"Zip" never called back/,
  ],
  ['plugins: [() => new Promise(() => {})]', /never called back/],
  [
    plugin(`new (createRequire(import.meta.resolve('@tool/service'))('webpack').DefinePlugin)({})`),
    /webpack's own DefinePlugin does not run on rspack[^]*api\.bundler/,
  ],
])('%s is explained', async (config, message) => {
  const file = `import { createRequire } from 'node:module'; export default { ${config} }`
  const result = await withConfig('', { 'tool.config.js': file }).run(['build'])
  expect(result.stderr).toMatch(message)
  expect(result.stderr).not.toMatch(/^[\s│]+at /m)
  expect(result.exitCode).toBe(1)
})
