import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { asTested } from '../../harness/as-tested.js'
import { useManager } from '../../harness/managers.js'
import { startEmptyRegistry } from '../../harness/registry.js'
import { checkout, copySources, createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'
import { checkTarball } from './check-tarball.ts'
import { cloneSources, describeCreatedApp, installTool, pack } from './self-contained-form.ts'

const sandbox = createSandbox()
const { at, run } = sandbox
const project = (name) => at('work (old)', '项目 [1]', name)
let scopeRegistry
let tarball

beforeAll(async () => {
  scopeRegistry = await startEmptyRegistry()
  sandbox.env['npm_config_@tool:registry'] = scopeRegistry.url
  tarball = await pack(sandbox, checkout)
})

afterAll(() => {
  scopeRegistry.close()
  sandbox.remove()
})

describeCreatedApp(sandbox, {
  source: 'the root tarball',
  install: () => installTool(sandbox, 'from-tarball', tarball),
  cwd: project('vue-rspack'),
  features: 'vue,typescript,router,rspack',
})

describeCreatedApp(sandbox, {
  source: 'a git URL, globally',
  async install() {
    const gitUrl = await cloneSources(sandbox, at('clone'))
    await run('npm', ['install', '--global', '--prefix', at('global'), gitUrl])
    return at('global/bin/tool')
  },
  cwd: project('react-rspack'),
  features: 'react,typescript,router,rspack',
})

test('a Vue and Rspack project without ESLint installs at most 150 packages', () => {
  const { packages } = sandbox.readJson(project('vue-rspack/node_modules/.package-lock.json'))
  expect(packages).toHaveProperty(['node_modules/@rspack/core'])
  expect(Object.keys(packages).length).toBeLessThanOrEqual(150)
})

test('two builds of the same sources give the same packs', () => {
  const index = (folder) => sandbox.readJson(`${folder}/node_modules/tool/dist/packs/index.json`)
  expect(index('global/lib')).toEqual(index('from-tarball'))
})

test('the tarball and its packs pass publint and Are The Types Wrong', async () => {
  const dir = at('from-tarball/node_modules/tool/dist/packs')
  const packs = Object.values(sandbox.readJson(path.join(dir, 'index.json')))
  for (const file of [tarball, ...packs.map(({ file }) => path.join(dir, file))]) {
    expect.soft(await checkTarball(file), file).toEqual([])
  }
})

test('npm start runs the CLI in the folder where it was typed', async () => {
  const args = ['create', 'started', '--default', '--no-install']
  await run('npm', ['--prefix', checkout, 'start', '--', ...args], { cwd: at('work (old)') })
  expect(sandbox.readJson('work (old)/started/package.json').name).toBe('started')
})

describe('a copy without node_modules, with no tool and no checkout,', () => {
  beforeAll(() => {
    for (const folder of ['clone', 'from-tarball', 'global']) {
      fs.rmSync(at(folder), { recursive: true, force: true })
    }
  })

  const NO_HOISTING = { '.npmrc': 'hoist=false\npublic-hoist-pattern=\n' }
  const yarn4 = (url) => ({
    '.yarnrc.yml': `nodeLinker: node-modules\nnpmScopes: { tool: { npmRegistryServer: "${url}" } }`,
  })

  /** Yarn 1 takes no date, so it is given the versions in npm's lockfile. */
  function pinAsNpmDid(cwd) {
    const manifest = sandbox.readJson(`${cwd}/package.json`)
    const { packages } = sandbox.readJson(`${cwd}/package-lock.json`)
    const locked = Object.entries(packages).map(([key, entry]) => ({
      ...entry,
      name: key.replace(/.*node_modules\//, ''),
    }))
    for (const { name, version, optional } of locked) {
      const isOnlyOne = locked.filter((other) => other.name === name).length === 1
      if (!name || optional || !isOnlyOne || name.startsWith('@tool/')) continue
      manifest.resolutions[name] = version
      for (const specs of [manifest.dependencies, manifest.devDependencies]) specs[name] &&= version
    }
    sandbox.write(`${cwd}/package.json`, JSON.stringify(manifest))
  }

  test.each([
    ['vue-rspack', 'npm', ['ci', '--prefer-offline=false'], () => ({})],
    ['vue-rspack', 'pnpm', ['install'], () => NO_HOISTING],
    ['react-rspack', 'pnpm', ['install'], () => NO_HOISTING],
    ['vue-rspack', 'Yarn 1', ['install'], () => ({})],
    ['react-rspack', 'Yarn 4', ['install', '--no-immutable'], yarn4],
  ])('of %s installs and builds with %s', async (name, manager, install, settings) => {
    const cwd = at('copies', `${name} ${manager}`)
    const { command, env } = useManager(sandbox, manager)
    copySources(project(name), cwd)
    for (const file of ['package.json', 'package-lock.json']) {
      const text = sandbox.read(path.join(cwd, file))
      for (const place of [checkout, sandbox.dir]) expect(text).not.toContain(place)
    }
    for (const [file, text] of Object.entries(settings(scopeRegistry.url))) {
      sandbox.write(path.join(cwd, file), text)
    }
    if (manager === 'Yarn 1') pinAsNpmDid(cwd)
    await run(command, install, { cwd, env: { ...env, ...asTested(manager) } })
    await run(command, ['run', 'build'], { cwd, env })
    await expectBuildToRender(cwd)
  })
})

test('no registry was asked for @tool/*', async () => {
  expect(scopeRegistry.requests).toEqual([])
  await run('npm', ['view', '@tool/service'], { reject: false })
  expect(scopeRegistry.requests).toContain('/@tool/service')
})
