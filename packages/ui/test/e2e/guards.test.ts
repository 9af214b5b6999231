import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { folderState } from '../../../e2e/harness/folder-state.js'
import { useManager } from '../../../e2e/harness/managers.js'
import { connect, startUi } from '../../../e2e/harness/running-ui.js'
import { checkout, createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
const STORAGE = '.tool-ui/storage.json'
const UPGRADE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'dGhlIHNhbXBsZSBub25jZQ==',
}
let ui, page

beforeAll(async () => {
  const scripts = {
    echo: 'node echo.cjs',
    flood: 'node -e "for (let n = 0; n < 2e5; n++) console.log(`line`, n)"'.replaceAll('`', "'"),
    stubborn: 'node stubborn.cjs',
  }
  sandbox.write('app/package.json', JSON.stringify({ scripts, toolPlugins: { ui: ['ui.cjs'] } }))
  sandbox.write('app/echo.cjs', 'console.log(JSON.stringify(process.argv.slice(2)))')
  sandbox.write(
    'app/stubborn.cjs',
    `process.on('SIGTERM', () => {})
    require('net').createServer().listen(0, '127.0.0.1', function () { console.log('port', this.address().port) })`,
  )
  sandbox.write(
    'app/ui.cjs',
    `module.exports = (api) => {
      api.addClientAddon({ id: 'a', path: 'addon/index.js' })
      api.describeTask({ match: /echo/, prompts: [{ name: 'word' }], onBeforeRun: (x) => x.args.push(x.answers.word) })
    }`,
  )
  for (const file of ['addon/index.js', 'addon/.hidden.js', 'addon/notes.txt', 'secret.js']) {
    sandbox.write(`app/${file}`, 'export default () => {}')
  }
  fs.symlinkSync('../secret.js', sandbox.at('app/addon/link.js'))
  ui = await startUi(sandbox, { cwd: sandbox.at('app') })
  page = await connect(ui)
})

afterAll(async () => {
  await ui.stop()
  sandbox.remove()
})

function statusOf(target, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    http
      .request({
        host: '127.0.0.1',
        port: ui.url.port,
        path: target,
        headers,
        method,
        agent: false,
      })
      .on('response', (response) => resolve(response.resume().statusCode))
      .on('upgrade', (response, socket) => resolve(socket.destroy() && response.statusCode))
      .on('error', reject)
      .end()
  })
}

const logOf = (name) => page.call('tasks.log', { name })

test('it listens on loopback only, and a busy port is a clear failure', async () => {
  const bound = net.createServer()
  // Another loopback address is free only if the UI has not taken all addresses.
  if (process.platform === 'linux') await once(bound.listen(ui.url.port, '127.0.0.2'), 'listening')
  bound.close()
  const second = await sandbox.tool(['ui', '--headless', '--port', ui.url.port])
  expect([second.exitCode, second.stderr]).toEqual([1, expect.stringContaining('is in use')])
  expect((await sandbox.tool(['ui', '--headless', '--port', 'x'])).exitCode).toBe(2)
})

test('nothing is served without the token', async () => {
  const wrong = `${ui.token.slice(0, -1)}${ui.token.endsWith('A') ? 'B' : 'A'}`
  for (const target of [
    '/',
    '/index.html',
    '/socket',
    '/?token=',
    `/?token=${wrong}`,
    `/${wrong}/socket`,
  ]) {
    expect([await statusOf(target), await statusOf(target, UPGRADE)], target).toEqual([403, 403])
  }
  expect(await statusOf(`/?token=${ui.token}`)).toBe(302)
  expect(await statusOf(`/${ui.token}/`, {}, 'POST')).toBe(405)
})

test.for([
  { host: 'example.com' },
  { host: 'localhost.example.com' },
  { host: 'user@localhost' },
  { host: '[' },
  { origin: 'http://example.com' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { origin: '' },
])('%j is refused despite the token, and the next request works', async (headers) => {
  const both = (more) =>
    Promise.all([
      statusOf(`/${ui.token}/`, more),
      statusOf(`/${ui.token}/socket`, { ...UPGRADE, ...more }),
    ])
  expect(await both(headers)).toEqual([403, 403])
  expect(await both({ origin: ui.url.origin })).toEqual([200, 101])
})

test('only the files of the page and of addons are served', async () => {
  const addon = `/${ui.token}/${path.posix.dirname(page.state.extensions.addons[0].url)}`
  expect(await statusOf(`${addon}/index.js`)).toBe(200)
  const outside = [
    '../secret.js',
    '%2e%2e%2fsecret.js',
    `/${encodeURI(sandbox.at('app/secret.js'))}`,
  ]
  for (const file of [...outside, 'link.js', '.hidden.js', 'notes.txt', '%', '%00.js']) {
    expect(await statusOf(`${addon}/${file}`), file).toBe(404)
  }
  expect(await statusOf(`/${ui.token}/..%2findex.js`)).toBe(404)
  const policy = (await fetch(ui.base)).headers.get('content-security-policy')
  expect(policy).toMatch(/default-src 'self'.*frame-ancestors 'none'/)
})

test('calls are validated', async () => {
  for (const [name, params] of [
    ['constructor', {}],
    ['tasks.run', { name: ['echo'] }],
    ['tasks.run', { name: 'echo', values: { word: 'x'.repeat(5000) } }],
    ['projects.open', { root: 'a\0b' }],
    ['projects.create', { parent: '.', name: '../out', bare: true, git: false }],
    ['plugins.change', { command: 'eject', name: 'x' }],
  ]) {
    await expect(page.call(name, params), name).rejects.toMatchObject({ code: 'BAD_REQUEST' })
  }
  await expect(page.call('tasks.run', { name: 'echo; touch x' })).rejects.toMatchObject({
    code: 'NO_TASK',
  })
  await page.call('dependencies.add', { spec: '--global', dev: false })
  expect((await page.finishJob()).problem.code).toBe('BAD_PACKAGE_NAME')
})

test.for([
  ['too large', 'x'.repeat(2 ** 20 + 1), 1009],
  ['not a call', '{', 1008],
])('a message that is %s closes only its own socket', async ([, message, code]) => {
  const { socket } = await connect(ui)
  socket.send(message)
  expect((await once(socket, 'close'))[0]).toBe(code)
  expect(await logOf('none')).toBe('')
})

test('an option reaches a task as one word', async () => {
  const word = '$(touch a) `touch b`; touch c "\''
  await page.call('tasks.run', { name: 'echo', values: { word } })
  await expect.poll(() => logOf('echo')).toContain(JSON.stringify([word]))
  expect(['a', 'b', 'c'].filter((file) => sandbox.exists(`app/${file}`))).toEqual([])
})

test('a log keeps only its end', async () => {
  await page.call('tasks.run', { name: 'flood' })
  await expect.poll(() => page.state.runs.flood.status).toBe('done')
  const log = await logOf('flood')
  expect(log.length).toBeLessThanOrEqual(200_000)
  expect(log).toContain('199999')
})

test('stopping the UI stops a task that ignores the request', async () => {
  await page.call('tasks.run', { name: 'stubborn' })
  await expect.poll(() => logOf('stubborn')).toMatch(/port \D*\d+/)
  const port = Number(/(\d{4,5})\D*(39m)?\s*$/.exec(await logOf('stubborn'))[1])
  await once(
    net
      .connect(port, '127.0.0.1')
      .on('error', () => {})
      .unref(),
    'connect',
  )
  expect((await ui.stop()).exitCode).toBe(0)
  await expect(once(net.connect(port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED')
})

test('with --host and pnpm, that address is served and an option arrives', async () => {
  sandbox.write('app/pnpm-lock.yaml', "lockfileVersion: '9.0'\n")
  const host = process.platform === 'linux' ? '127.0.0.2' : 'localhost'
  const { env } = useManager(sandbox, 'pnpm')
  ui = await startUi(sandbox, { cwd: sandbox.at('app'), args: ['--host', host], env })
  page = await connect(ui)
  expect([ui.url.hostname, page.state.project.packageManager]).toEqual([host, 'pnpm'])
  await page.call('tasks.run', { name: 'echo', values: { word: '--dest=a b' } })
  await expect.poll(() => logOf('echo')).toContain('["--dest=a b"]')
})

test('a project that is broken or deleted while open says so in every tab, and comes back', async () => {
  const other = await connect(ui)
  const manifest = sandbox.read('app/package.json')
  sandbox.write('app/package.json', '{')
  await expect.poll(() => other.state.projectProblem?.message).toContain('not valid JSON')
  fs.renameSync(sandbox.at('app'), sandbox.at('moved'))
  for (const [name, params] of [
    ['tasks.run', { name: 'echo', values: { word: 'a' } }],
    ['project.run', { command: 'install' }],
    ['configs.inspect', { mode: 'production' }],
  ]) {
    await expect(page.call(name, params), name).rejects.toMatchObject({ code: 'NO_FOLDER' })
  }
  await page.call('plugins.reload').catch(() => {})
  sandbox.write('moved/package.json', manifest)
  fs.renameSync(sandbox.at('moved'), sandbox.at('app'))
  await expect.poll(() => other.state.projectProblem).toBe(null)
  expect((await other.call('tasks.form', { name: 'echo' })).fields).toHaveLength(1)
  await ui.stop()
})

test.for(['SIGINT', 'SIGKILL'])(
  '%s during an install and a task leaves no process or change',
  async (signal) => {
    // Each of them holds a connection for as long as it lives.
    const alive = new Set()
    const server = net.createServer((socket) => {
      alive.add(
        socket
          .resume()
          .on('error', () => {})
          .on('close', () => alive.delete(socket)),
      )
    })
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    const dir = sandbox.at(signal)
    const files = {
      'package.json': JSON.stringify({
        scripts: { stay: 'node stay.cjs', preinstall: 'node install.cjs' },
        dependencies: { gone: 'file:gone' },
        toolPlugins: { ui: ['ui.cjs'] },
      }),
      'gone/package.json': '{ "name": "gone", "version": "1.0.0" }',
      'stay.cjs': `require('net').connect(${server.address().port}, '127.0.0.1')`,
      'install.cjs': `if (!require('./package.json').dependencies?.gone) require('./stay.cjs')`,
      'ui.cjs': `module.exports = () => void require('child_process').fork('stay.cjs')`,
    }
    for (const [file, text] of Object.entries(files)) sandbox.write(`${dir}/${file}`, text)
    const before = folderState(dir)
    ui = await startUi(sandbox, { cwd: dir })
    page = await connect(ui)
    await page.call('tasks.run', { name: 'stay' })
    await page.call('dependencies.remove', { name: 'gone' })
    await expect.poll(() => page.state.job.question).toBeDefined()
    await page.call('job.answer', { id: page.state.job.question.id, value: true })
    await expect.poll(() => alive.size).toBe(3)
    await ui.stop(signal)
    await expect.poll(() => alive.size).toBe(0)
    await expect.poll(() => folderState(dir)).toEqual(before)
  },
)

test('storage in format 1 opens whole, under a new token', async () => {
  const text = fs.readFileSync(path.join(checkout, 'fixtures/formats/ui-storage-1.json'), 'utf8')
  sandbox.write(STORAGE, text)
  const { token } = ui
  ui = await startUi(sandbox)
  expect(ui.token).not.toBe(token)
  const { state, call } = await connect(ui)
  expect(state).toMatchObject({ theme: 'dark', projects: [{ name: 'shop', exists: false }] })
  await call('theme.set', { theme: 'light' })
  expect(sandbox.readJson(STORAGE)).toEqual({ ...JSON.parse(text), theme: 'light' })
  expect(fs.readdirSync(sandbox.at('.tool-ui'))).toEqual(['packages', 'storage.json'])
})

test.for([
  ['{ "format": 2 }', 'from a newer version'],
  ['{ "format": 1, "projects": 3 }', 'is damaged at "projects"'],
  ['{ "form', 'is not valid JSON'],
])('the storage %s is refused and left alone', async ([text, message]) => {
  sandbox.write(STORAGE, text)
  const { exitCode, stderr } = await sandbox.tool(['ui', '--headless', '--port', '0'])
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(message)])
  expect(sandbox.read(STORAGE)).toBe(text)
})
