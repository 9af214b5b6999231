import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useManager } from '../../harness/managers.js'
import { startEmptyRegistry } from '../../harness/registry.js'
import { checkout, copySources, createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender, expectHotUpdate } from '../../harness/starter-app.js'

const sandbox = createSandbox()
const { at, run } = sandbox
const clone = at('clone')
const gitUrl = `git+${pathToFileURL(clone)}`
const project = (name) => at('work (old)', '项目 [1]', name)
let scopeRegistry

beforeAll(async () => {
  scopeRegistry = await startEmptyRegistry()
  sandbox.env['npm_config_@tool:registry'] = scopeRegistry.url
  fs.mkdirSync(project(''), { recursive: true })
  copySources(checkout, clone)
  await run('git', ['init'], { cwd: clone })
  await run('git', ['add', '--all'], { cwd: clone })
  await run('git', ['commit', '--message=Snapshot'], { cwd: clone })
})

afterAll(() => {
  scopeRegistry.close()
  sandbox.remove()
})

async function installTool(folder, spec) {
  sandbox.write(`${folder}/package.json`, '{ "private": true }')
  await run('npm', ['install', spec], { cwd: at(folder) })
}

async function packAndInstall() {
  const { stdout } = await run('npm', ['pack', '--pack-destination', sandbox.dir], { cwd: clone })
  await installTool('from-tarball', at(stdout.split('\n').at(-1)))
}

describe.each([
  {
    source: 'the root tarball',
    folder: 'from-tarball',
    install: packAndInstall,
    apps: [
      { name: 'vue-rspack', features: 'vue,typescript,router,rspack' },
      { name: 'react-webpack', features: 'react' },
    ],
  },
  {
    source: 'a git URL',
    folder: 'from-git',
    install: () => installTool('from-git', gitUrl),
    apps: [
      { name: 'react-rspack', features: 'react,typescript,router,rspack' },
      { name: 'vue-webpack', features: 'vue' },
    ],
  },
])('installed from $source', ({ folder, install, apps }) => {
  beforeAll(install)

  test('is one package with no dependencies', () => {
    const { packages } = sandbox.readJson(`${folder}/package-lock.json`)
    expect(Object.keys(packages)).toEqual(['', 'node_modules/tool'])
  })

  describe.each(apps)('creates $name, which', ({ name, features }) => {
    const cwd = project(name)
    const engines = features.includes('rspack') ? ['rspack', 'webpack'] : ['webpack']
    beforeAll(async () => {
      const tool = at(folder, 'node_modules/.bin/tool')
      await run(tool, ['create', cwd, '--features', features])
    })

    test.each(engines)('builds on %s and renders', async (engine) => {
      fs.rmSync(path.join(cwd, 'dist'), { recursive: true, force: true })
      await run('npm', ['run', 'build', '--', '--engine', engine], { cwd })
      await expectBuildToRender(cwd)
    })

    test('hot-updates without losing state', () => expectHotUpdate(sandbox, cwd))

    test('has everything committed, also after a build', async () => {
      expect((await run('git', ['status', '--porcelain'], { cwd })).stdout).toBe('')
    })
  })
})

test('a Vue and Rspack project without ESLint installs at most 150 packages', () => {
  const { packages } = sandbox.readJson(project('vue-rspack/node_modules/.package-lock.json'))
  expect(packages).toHaveProperty(['node_modules/@rspack/core'])
  expect(Object.keys(packages).length).toBeLessThanOrEqual(150)
})

test('two builds of the same sources give the same packs', () => {
  const index = (folder) => sandbox.readJson(`${folder}/node_modules/tool/dist/packs/index.json`)
  expect(index('from-git')).toEqual(index('from-tarball'))
})

test('npm start runs the CLI in the folder where it was typed', async () => {
  const args = ['create', 'started', '--default', '--no-install']
  await run('npm', ['--prefix', clone, 'start', '--', ...args], { cwd: at('work (old)') })
  expect(sandbox.readJson('work (old)/started/package.json').name).toBe('started')
})

test('a global install from a git URL outlives the temporary clone', async () => {
  await run('npm', ['install', '--global', '--prefix', at('global'), gitUrl])
  await run(at('global/bin/tool'), ['create', 'by-global', '--default', '--no-install'])
  expect(sandbox.exists('by-global/src/App.vue')).toBe(true)
})

describe('a copy without node_modules, with no tool and no checkout,', () => {
  beforeAll(() => {
    for (const folder of ['clone', 'from-tarball', 'from-git', 'global']) {
      fs.rmSync(at(folder), { recursive: true, force: true })
    }
  })

  const NO_HOISTING = { '.npmrc': 'hoist=false\npublic-hoist-pattern=\n' }
  const yarn4 = (url) => ({
    '.yarnrc.yml': `nodeLinker: node-modules\nnpmScopes: { tool: { npmRegistryServer: "${url}" } }`,
  })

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
    await run(command, install, { cwd, env })
    await run(command, ['run', 'build'], { cwd, env })
    await expectBuildToRender(cwd)
  })
})

test('no registry was asked for @tool/*', async () => {
  expect(scopeRegistry.requests).toEqual([])
  await run('npm', ['view', '@tool/service'], { reject: false })
  expect(scopeRegistry.requests).toContain('/@tool/service')
})
