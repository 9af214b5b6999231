import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listPublicPackages } from '../../../../scripts/setup/workspace.js'
import { folderState } from '../../harness/folder-state.js'
import { startRegistry } from '../../harness/registry.js'
import { connect, startUi } from '../../harness/running-ui.js'
import { configuredRegistry, createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'
import { checkTarball } from './check-tarball.ts'
import { createReleaseCopy } from './release-copy.ts'

const sandbox = createSandbox()
const { at, run } = sandbox
const cwd = at('app')
let registry
let workspace

const tool = (...args) => run(at('global/bin/tool'), args, { cwd, reject: false })

/** The names of the tarballs in the registry's storage, with their paths. */
function listPublished() {
  const storage = at('registry/storage')
  const files = fs.readdirSync(storage, { recursive: true }).filter((file) => file.endsWith('.tgz'))
  return new Map(files.map((file) => [path.basename(file), path.join(storage, file)]))
}

beforeAll(async () => {
  registry = await startRegistry(at('registry'))
  workspace = await createReleaseCopy(sandbox, registry)
  await workspace.publish()
  sandbox.write('npmrc', `registry=${configuredRegistry()}\n${registry.npmrc}`)
  sandbox.env.npm_config_globalconfig = at('npmrc')
  await run('npm', ['install', '--global', '--prefix', at('global'), '@tool/cli'])
  await run(at('global/bin/tool'), ['create', 'app', '--default'])
})

afterAll(() => {
  registry?.close()
  sandbox.remove()
})

test('every tarball passes publint and Are The Types Wrong', async () => {
  const tarballs = listPublished()
  expect(tarballs.size).toBe(listPublicPackages().length)
  for (const [name, file] of tarballs) expect.soft(await checkTarball(file), name).toEqual([])
})

test('the published CLI writes semver ranges and no packs', () => {
  const { devDependencies, overrides } = sandbox.readJson('app/package.json')
  for (const name of ['service', 'plugin-vue', 'plugin-typescript', 'plugin-rspack']) {
    expect(devDependencies[`@tool/${name}`]).toMatch(/^[\^~]\d+\.\d+\.\d+/)
  }
  expect(overrides).toBeUndefined()
  expect(sandbox.exists('app/.tool/packs')).toBe(false)
})

test('its default project builds and renders', async () => {
  await run('npm', ['run', 'build'], { cwd })
  await expectBuildToRender(cwd)
})

test('its default project passes its own lint', async () => {
  expect((await run('npm', ['run', 'lint'], { cwd })).all).not.toMatch(/\d+ problems?/)
})

test("tool inspect runs the project's service, from a subfolder too", async () => {
  const inspect = (...args) =>
    run(at('global/bin/tool'), ['inspect', ...args], { cwd: at('app/src'), reject: false })
  expect((await inspect('--rules')).stdout).toContain('vue')
  expect((await inspect('--help')).stdout).toContain('--rules')
  expect((await inspect('--engine', 'nope')).exitCode).not.toBe(0)
})

test('tool ui fetches its package, serves its page and loads the plugins', async ({
  onTestFinished,
}) => {
  const ui = await startUi(sandbox, { cwd, bin: at('global/bin/tool') })
  onTestFinished(() => ui.stop())
  expect((await fetch(ui.base)).status).toBe(200)
  const { call } = await connect(ui)
  expect((await call('configs.form', { id: 'eslint' })).files).toContain('eslint.config.js')
})

describe('later releases', () => {
  const addLine = (line) => (text) => `${line}\n${text}`
  // The sandbox prefers npm's cache, which knows only the first release.
  beforeAll(() => void (sandbox.env.npm_config_prefer_offline = 'false'))

  test('one plugin is released alone, and a project upgrades to it with its edits', async () => {
    const before = listPublished()
    workspace.edit('packages/plugin-vue/template/App.vue', addLine('<!-- Released later -->'))
    await workspace.version('@tool/plugin-vue', 'minor')
    await workspace.publish()
    const added = [...listPublished().keys()].filter((name) => !before.has(name))
    expect(added).toEqual([expect.stringMatching(/^plugin-vue-\d/)])

    expect((await tool('outdated')).stdout.match(/@tool\/[\w-]+/g)).toEqual(['@tool/plugin-vue'])
    const edited = `${sandbox.read('app/src/App.vue')}<!-- Mine -->\n`
    sandbox.write('app/src/App.vue', edited)
    expect(await tool('upgrade', 'vue', '--yes')).toMatchObject({ exitCode: 0 })
    expect(sandbox.read('app/src/App.vue')).toBe(`<!-- Released later -->\n${edited}`)
    const { version } = sandbox.readJson('app/node_modules/@tool/plugin-vue/package.json')
    expect(added).toEqual([`plugin-vue-${version}.tgz`])
  })

  async function expectRefusal(args, message) {
    const before = folderState(cwd, { records: true })
    const { exitCode, all } = await tool(...args, '--yes')
    expect(all).toMatch(message)
    expect(all).not.toMatch(/^\s+at /m)
    expect(exitCode).toBe(1)
    expect(folderState(cwd, { records: true })).toEqual(before)
  }

  test('a plugin that needs a newer CLI says so, and changes nothing', async () => {
    workspace.edit('packages/plugin-store/dist/generator.js', () => {
      return 'export default (api) => api.assertCliVersion(99)'
    })
    await workspace.version('@tool/plugin-store', 'major')
    await workspace.publishOnly('plugin-store')
    await expectRefusal(['add', 'store'], /needs @tool\/cli \^99[^]*@tool\/plugin-store/)
  })

  test('a service that is too new for the CLI says so, and changes nothing', async () => {
    await workspace.version('@tool/service', 'major')
    await workspace.publishOnly('service', 'plugin-pwa')
    await expectRefusal(['upgrade', 'service'], /@tool\/service \S+ is too new for tool/)
  })

  test("a plugin that needs a newer service than the project's says so", async () => {
    await expectRefusal(['add', 'pwa'], /plugin-pwa \S+ needs @tool\/service \^2/)
  })
})
