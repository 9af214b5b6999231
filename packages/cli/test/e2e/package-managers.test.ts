import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createPackages } from '../../src/system/package-managers/package-manager.ts'
import { useManager } from '../../../e2e/harness/managers.js'
import { pluginProject } from '../../../e2e/harness/plugin-project.js'
import { startEmptyRegistry } from '../../../e2e/harness/registry.js'
import { useRuntime } from '../../../e2e/harness/runtimes.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
afterAll(sandbox.remove)

async function emptyRegistry(options) {
  const registry = await startEmptyRegistry(options)
  onTestFinished(registry.close)
  return registry
}

/** Lists what it was asked for, by a plain request or for a tunnel, and passes nothing on. */
async function refusingProxy() {
  const requests = []
  const server = net.createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (data) => {
        requests.push(String(data).split('\r\n')[0])
        socket.end('HTTP/1.1 404 Not Found\r\ncontent-length: 2\r\nconnection: close\r\n\r\n{}')
      }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { url: `http://127.0.0.1:${server.address().port}/`, requests }
}

test('a member of a pnpm workspace without hoisting builds on both engines', async () => {
  const { env } = useManager(sandbox, 'pnpm')
  const scope = await emptyRegistry()
  sandbox.write('mono/package.json', '{ "private": true }')
  sandbox.write('mono/pnpm-lock.yaml', "lockfileVersion: '9.0'\n")
  sandbox.write('mono/pnpm-workspace.yaml', 'packages:\n  - apps/*\n')
  sandbox.write('mono/.npmrc', `hoist=false\npublic-hoist-pattern=\n@tool:registry=${scope.url}\n`)
  const cwd = sandbox.at('mono/apps/web')
  const { stdout } = await sandbox.tool(['create', cwd, '--features', 'vue,rspack', '--json'], {
    env: { ...env, NODE_ENV: 'production', CI: 'true' },
    reject: true,
  })
  expect(JSON.parse(stdout).packageManager).toBe('pnpm')
  expect(fs.readdirSync(cwd).filter((name) => /lock|^pnpm/.test(name))).toEqual([])
  expect(sandbox.read('mono/pnpm-lock.yaml')).toContain('apps/web')
  expect(scope.requests).toEqual([])
  for (const engine of ['webpack', 'rspack']) {
    await sandbox.run('pnpm', ['run', 'build', '--engine', engine, '--dest', engine], { cwd, env })
    expect(sandbox.exists(`${cwd}/${engine}/index.html`)).toBe(true)
  }
})

test.each(['npm', 'pnpm', 'pnpm 11', 'pnpm 12', 'Yarn 1', 'Yarn 4', 'Bun'])(
  '%s follows --registry through --proxy',
  async (name) => {
    const version = /^pnpm (\d+)/.exec(name)?.[1]
    const { command, env } = version
      ? useRuntime(sandbox, { node: 26, manager: 'pnpm', version })
      : useManager(sandbox, name)
    const [proxy, registry] = [await refusingProxy(), await emptyRegistry()]
    const cwd = sandbox.at(name.replace(' ', ''))
    sandbox.write(`${cwd}/package.json`, '{ "dependencies": { "absent-library": "1.0.0" } }')
    const direct = { NO_PROXY: '', no_proxy: '', npm_config_noproxy: '' }
    if (name === 'Yarn 4') env.YARN_HTTP_RETRY = '0'
    const context = { cwd, env: { ...sandbox.env, ...env, ...direct }, logger: { info() {} } }
    const options = { manager: command, registry: registry.url, proxy: proxy.url }
    const packages = await createPackages(context, options)
    await expect(packages.install(cwd)).rejects.toThrow(`"${command} install" failed`)
    expect(proxy.requests.join()).toContain(new URL(registry.url).host)
    expect(registry.requests).toEqual([])
  },
)

test('create hands on --registry and --proxy, and a failed install leaves nothing', async () => {
  const [proxy, registry] = [await emptyRegistry(), await emptyRegistry()]
  const env = { NO_PROXY: '', no_proxy: '', npm_config_noproxy: '' }
  const args = ['create', 'proxied', '--features', '', '-r', registry.url, '-x', proxy.url]
  const { exitCode, stderr } = await sandbox.tool(args, { env })
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('"npm install" failed')])
  expect(proxy.requests[0]).toContain(registry.url)
  expect([registry.requests, sandbox.exists('proxied')]).toEqual([[], false])
})

test('SIGINT during the install leaves the folder as it was', async () => {
  const registry = await emptyRegistry({ hang: true })
  sandbox.write('used/notes.txt', 'mine')
  const cwd = sandbox.at('used')
  const child = sandbox.tool(['create', '.', '-d', '--merge', '-r', registry.url], { cwd })
  await expect.poll(() => registry.requests).not.toEqual([])
  process.kill(child.pid, 'SIGINT')
  expect(await child).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Cancelled') })
  expect(fs.readdirSync(cwd)).toEqual(['notes.txt'])
})

test('SIGTERM ends an install script that would go on for ever, and takes add back', async () => {
  const project = pluginProject({
    'package.json': '{ "scripts": { "build": "true", "postinstall": "node stubborn.cjs" } }',
    'stubborn.cjs': `process.on('SIGTERM', () => {})
      const server = require('net').createServer().listen(0, '127.0.0.1', () =>
        require('fs').writeFileSync('../port', String(server.address().port)))`,
  })
  const before = project.state({ records: true })
  const child = project.tool(['add', project.plugin('x', {})])
  await expect.poll(() => project.exists('../port') && project.read('../port')).toBeTruthy()
  const connection = net.connect(Number(project.read('../port')), '127.0.0.1').resume()
  await once(connection, 'connect')
  const scriptHasEnded = once(connection, 'close')
  process.kill(child.pid, 'SIGTERM')
  expect(await child).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Cancelled') })
  await scriptHasEnded
  expect(project.state({ records: true })).toEqual(before)
})

test('a peer conflict is explained, and nothing changes', async () => {
  const manifest = { scripts: { build: 'true' }, devDependencies: { compiler: 'file:../compiler' } }
  const project = pluginProject({ 'package.json': JSON.stringify(manifest) })
  project.sandbox.write('compiler/package.json', '{ "name": "compiler", "version": "4.9.5" }')
  const dir = project.plugin('x', { manifest: { peerDependencies: { compiler: '>=5' } } })
  await project.sandbox.run('tar', ['-czf', 'x.tgz', '-C', `${dir}/..`, 'x'])
  const before = project.state({ records: true })
  const { exitCode, stderr } = await project.tool(['add', '../x.tgz'])
  expect(stderr).toContain(
    'tool-plugin-x 1.0.0 needs compiler >=5, and the project would have compiler 4.9.5.',
  )
  expect([exitCode, project.state({ records: true })]).toEqual([1, before])
})

test('a manager that is not installed is named, and nothing is written', async () => {
  const env = { PATH: sandbox.at('nowhere') }
  const { exitCode, stderr } = await sandbox.tool(['create', 'no-bun', '-d', '-m', 'bun'], { env })
  expect(stderr).toContain('bun is not installed')
  expect(exitCode).toBe(1)
  expect(sandbox.exists('no-bun')).toBe(false)
})
