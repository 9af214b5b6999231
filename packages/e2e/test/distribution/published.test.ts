import { afterAll, beforeAll, expect, test } from 'vitest'
import { useManager } from '../../harness/managers.js'
import { startRegistry } from '../../harness/registry.js'
import { connect, startUi } from '../../harness/running-ui.js'
import { checkout, configuredRegistry, createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'

const sandbox = createSandbox()
const { at, run } = sandbox
const cwd = at('app')
let registry

async function publish() {
  // None of this machine's npm settings apply, so nothing can go to another registry.
  const unset = Object.keys(sandbox.env).filter((name) => /^npm_config_/i.test(name))
  sandbox.write('publish.npmrc', `registry=${registry.url}\n${registry.npmrc}`)
  const env = {
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    ...useManager(sandbox, 'pnpm').env,
    npm_config_userconfig: at('publish.npmrc'),
    npm_config_registry: registry.url,
  }
  const changeset = 'node_modules/@changesets/cli/bin.js'
  await run(process.execPath, [changeset, 'publish', '--no-git-tag'], { cwd: checkout, env })
}

beforeAll(async () => {
  registry = await startRegistry(at('registry'))
  await publish()
  sandbox.write('npmrc', `registry=${configuredRegistry()}\n${registry.npmrc}`)
  sandbox.env.npm_config_globalconfig = at('npmrc')
  await run('npm', ['install', '--global', '--prefix', at('global'), '@tool/cli'])
  await run(at('global/bin/tool'), ['create', 'app', '--default'])
})

afterAll(() => {
  registry?.close()
  sandbox.remove()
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
