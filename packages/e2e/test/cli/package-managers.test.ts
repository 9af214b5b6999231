import fs from 'node:fs'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createPackages } from '../../../cli/src/package-managers/packages.ts'
import { useManager } from '../../harness/managers.js'
import { startEmptyRegistry } from '../../harness/registry.js'
import { createSandbox } from '../../harness/sandbox.js'

const sandbox = createSandbox()
afterAll(sandbox.remove)

const MANAGERS = [
  ['npm', 'package-lock.json'],
  ['pnpm', 'pnpm-lock.yaml'],
  ['Yarn 1', 'yarn.lock'],
  ['Yarn 4', 'yarn.lock'],
  ['Bun', 'bun.lock'],
]
const folderFor = (prefix, name) => `${prefix}-${name.toLowerCase().replace(' ', '')}`

async function emptyRegistry(options) {
  const registry = await startEmptyRegistry(options)
  onTestFinished(registry.close)
  return registry
}

test.each(MANAGERS)(
  '%s creates a project that builds, even on a production CI',
  async (name, lock) => {
    const { command, env } = useManager(sandbox, name)
    const cwd = sandbox.at(folderFor('with', name))
    const hostile = { NODE_ENV: 'production', CI: 'true', npm_config_omit: 'dev' }
    await sandbox.tool(['create', cwd, '--features', 'vue', '-m', command], {
      env: { ...env, ...hostile },
      reject: true,
    })
    await sandbox.run(command, ['run', 'build'], { cwd, env })
    expect(sandbox.exists(`${cwd}/dist/index.html`)).toBe(true)
    expect((await sandbox.run('git', ['ls-files'], { cwd })).stdout.split('\n')).toContain(lock)
    expect((await sandbox.run('git', ['status', '--porcelain'], { cwd })).stdout).toBe('')
  },
)

test.each(MANAGERS)('%s follows --registry, and its failure leaves nothing', async (name) => {
  const { command, env } = useManager(sandbox, name)
  const registry = await emptyRegistry()
  const folder = folderFor('failed', name)
  const args = ['create', folder, '--features', 'vue', '-m', command, '-r', registry.url]
  const { exitCode, stderr } = await sandbox.tool(args, { env })
  expect(stderr).toContain(`"${command} install" failed`)
  expect(exitCode).toBe(1)
  expect(registry.requests).not.toEqual([])
  expect(sandbox.exists(folder)).toBe(false)
})

test.each(MANAGERS)('%s updates a stale lockfile on CI', async (name, lock) => {
  const { command, env } = useManager(sandbox, name)
  const cwd = sandbox.at(folderFor('stale', name))
  const context = { cwd, env: { ...sandbox.env, ...env, CI: 'true' }, logger: { info() {} } }
  const devDependencies = {}
  for (const id of ['first-library', 'second-library']) {
    devDependencies[id] = `file:./${id}`
    sandbox.write(`${cwd}/${id}/package.json`, JSON.stringify({ name: id, version: '1.0.0' }))
    sandbox.write(`${cwd}/package.json`, JSON.stringify({ name: 'app', devDependencies }))
    await (await createPackages(context, { manager: command })).install(cwd)
    expect(sandbox.read(`${cwd}/${lock}`)).toContain(id)
  }
})

test('--proxy carries the registry traffic', async () => {
  const [proxy, registry] = [await emptyRegistry(), await emptyRegistry({ hang: true })]
  const env = { NO_PROXY: '', no_proxy: '', npm_config_noproxy: '', npm_config_fetch_retries: '0' }
  await sandbox.tool(['create', 'proxied', '-d', '-r', registry.url, '-x', proxy.url], { env })
  expect(proxy.requests[0]).toContain(registry.url)
  expect(registry.requests).toEqual([])
})

test.each(['SIGINT', 'SIGTERM'])(
  '%s during the install leaves the folder as it was',
  async (signal) => {
    const registry = await emptyRegistry({ hang: true })
    sandbox.write(`${signal}/notes.txt`, 'mine')
    const cwd = sandbox.at(signal)
    const child = sandbox.tool(['create', '.', '-d', '--merge', '-r', registry.url], { cwd })
    await expect.poll(() => registry.requests).not.toEqual([])
    process.kill(child.pid, signal)
    expect(await child).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Cancelled') })
    expect(fs.readdirSync(cwd)).toEqual(['notes.txt'])
  },
)

test("a workspace member keeps the workspace's manager and settings", async () => {
  sandbox.write('mono/package.json', '{ "private": true }')
  sandbox.write('mono/pnpm-lock.yaml', '')
  sandbox.write('mono/pnpm-workspace.yaml', 'packages:\n  - apps/*\n')
  const args = ['create', 'mono/apps/web', '-d', '--no-install', '--json']
  const { stdout } = await sandbox.tool(args, { env: useManager(sandbox, 'pnpm').env })
  expect(JSON.parse(stdout).packageManager).toBe('pnpm')
  expect(sandbox.exists('mono/apps/web/pnpm-workspace.yaml')).toBe(false)
})

test('a manager that is not installed is named, and nothing is written', async () => {
  const env = { PATH: sandbox.at('nowhere') }
  const { exitCode, stderr } = await sandbox.tool(['create', 'no-bun', '-d', '-m', 'bun'], { env })
  expect(stderr).toContain('bun is not installed')
  expect(exitCode).toBe(1)
  expect(sandbox.exists('no-bun')).toBe(false)
})
