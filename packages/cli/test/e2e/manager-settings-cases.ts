import { describe, expect, test } from 'vitest'
import { addDependency } from '../../src/index.ts'
import {
  daysAgo,
  fakeWorld,
  GENERATOR,
  nextPatch,
  SINCE_THE_SET,
  testedVersion,
} from './fake-world.ts'

const WEEK_IN_MINUTES = 7 * 24 * 60
const AGE_SETTINGS = {
  npm: ['.npmrc', 'min-release-age=7\n'],
  pnpm: ['pnpm-workspace.yaml', `minimumReleaseAge: ${WEEK_IN_MINUTES}\n`],
  yarn: ['.yarnrc.yml', `nodeLinker: node-modules\nnpmMinimalAgeGate: ${WEEK_IN_MINUTES}\n`],
  bun: ['bunfig.toml', `[install]\nminimumReleaseAge = ${WEEK_IN_MINUTES * 60}\n`],
}
const SHARED = { '@tool/shared-utils': '^1.0.0' }
const askedForOurs = ({ requests }) => requests.filter((path) => path.startsWith('@tool'))

/** A project that has a build of its own, and so needs no official package. */
async function plainProject(manager, files = {}) {
  const world = await fakeWorld(manager)
  world.sandbox.write('app/package.json', '{ "name": "app", "scripts": { "build": "true" } }\n')
  world.sandbox.write('toolrc', JSON.stringify({ version: 1, packageManager: world.command }))
  if (manager === 'Yarn 4') world.sandbox.write('app/.yarnrc.yml', 'nodeLinker: node-modules\n')
  for (const [file, text] of Object.entries(files)) world.sandbox.write(`app/${file}`, text)
  return world
}

export function describeOfficialScope(managers) {
  describe.each(managers)('%s', (manager) => {
    test('no registry is asked for an official package that a plugin depends on', async () => {
      const world = await fakeWorld(manager)
      const { registry, sandbox } = world
      registry.publish('library', '1.0.0', { dependencies: { '@tool/generator-api': '^1.0.0' } })
      const dependencies = { ...SHARED, library: '^1.0.0' }
      registry.publish('tool-plugin-x', '1.0.0', { dependencies, files: GENERATOR })
      await world.create('')
      const settings = () =>
        sandbox.exists('app/pnpm-workspace.yaml') && sandbox.read('app/pnpm-workspace.yaml')
      const before = settings()
      await world.ok(['add', 'tool-plugin-x'])
      expect(world.installed('tool-plugin-x > library > @tool/generator-api')).toMatch(/^1\./)
      await world.ok(['remove', 'tool-plugin-x'])
      expect([askedForOurs(registry), settings()]).toEqual([[], before])
    })

    test('nor for one that is the peer of a dependency', async () => {
      const world = await plainProject(manager)
      const { registry } = world
      registry.publish('library', '1.0.0', { peerDependencies: SHARED })
      const dependencies = { library: '^1.0.0' }
      registry.publish('tool-plugin-x', '1.0.0', { dependencies, files: GENERATOR })
      await world.ok(['add', 'tool-plugin-x'])
      expect(world.installed('@tool/shared-utils')).toMatch(/^1\./)
      expect(askedForOurs(registry)).toEqual([])
    })

    test("a plugin's missing dependency is named, and so is a missing plugin", async () => {
      const { registry, tool } = await plainProject(manager)
      registry.publish('tool-plugin-x', '1.0.0', { dependencies: { '@acme/gone': '^1.0.0' } })
      expect((await tool(['add', 'tool-plugin-x'])).stderr).toContain(
        'tool-plugin-x@latest depends on @acme/gone, which the registry does not have.',
      )
      for (const name of ['tool-plugin-y', '@acme/tool-plugin-y']) {
        expect((await tool(['add', name])).stderr).toContain(`There is no plugin named ${name}.`)
      }
    })
  })
}

export function describeReleaseAge(managers) {
  test.each(managers)('%s: the release age holds in previews and look-ups', async (manager) => {
    const world = await plainProject(manager)
    const { registry, sandbox, env } = world
    sandbox.write(`app/${AGE_SETTINGS[world.command][0]}`, AGE_SETTINGS[world.command][1])
    for (const name of ['tool-plugin-x', 'library']) {
      registry.publish(name, '1.0.0', { files: GENERATOR })
      registry.publish(name, '1.1.0', { files: GENERATOR, time: daysAgo(3) })
    }
    expect((await world.ok(['add', 'tool-plugin-x', '--dry-run'])).stdout).toContain('+1.0.0')
    const refused = await world.tool(['add', 'tool-plugin-x@1.1.0', '--dry-run'])
    expect([refused.exitCode, refused.stderr]).toEqual([1, expect.stringContaining('release age')])

    const logger = { info() {}, log() {}, success() {}, warn() {} }
    await addDependency(
      { cwd: sandbox.at('app'), env: { ...sandbox.env, ...env }, logger },
      'library',
    )
    expect(sandbox.readJson('app/package.json').dependencies).toEqual({ library: '^1.0.0' })
  })

  test.each(managers)('%s: a stricter release age wins over the tested set', async (manager) => {
    const world = await plainProject(manager)
    const [file, setting] = AGE_SETTINGS[world.command]
    // Many more weeks, whatever the unit is.
    world.sandbox.write(
      `app/${file}`,
      setting.replace(/\d+(?=\n$)/, (age) => age * 100),
    )
    const vue = testedVersion('vue')
    world.registry.publish('vue', '3.5.0')
    world.registry.publish('vue', vue, { time: daysAgo(600) })
    world.registry.publish('vue', nextPatch(vue), { time: daysAgo(2) })
    await world.ok(['add', 'vue', '--yes'])
    expect(world.installed('vue')).toBe('3.5.0')
  })
}

export function describePnpmWorkspace(managers) {
  const SCRIPT = { scripts: { postinstall: 'node -e "fs.writeFileSync(`ran`, ``)"' } }
  const SETTINGS = '# Our apps\npackages:\n    - apps/*\n'

  async function workspace(manager) {
    const world = await fakeWorld(manager)
    world.registry.publish('@swc/core', testedVersion('@swc/core'), SCRIPT)
    world.sandbox.write('package.json', '{ "private": true }')
    world.sandbox.write('pnpm-workspace.yaml', SETTINGS)
    return world
  }

  describe.each(managers)('%s', (manager) => {
    test('create works in a workspace, and so does the next install', async () => {
      const world = await workspace(manager)
      expect((await world.create('vue', [], 'apps/a')).stderr).toBe('')
      expect(world.sandbox.read('pnpm-workspace.yaml')).toBe(
        `${SETTINGS}allowBuilds:\n    '@swc/core': false\n`,
      )
      await world.manage(['install', '--frozen-lockfile'], '.')
    })

    test('a member with a lockfile of its own keeps its versions', async () => {
      const world = await workspace(manager)
      const newer = nextPatch(testedVersion('vue'))
      world.registry.publish('vue', newer, { time: SINCE_THE_SET })
      world.sandbox.write(
        'pnpm-workspace.yaml',
        `${SETTINGS}sharedWorkspaceLockfile: false\nallowBuilds: { '@swc/core': false }\n`,
      )
      await world.create('vue', ['--latest'], 'apps/a')
      await world.ok(['add', 'router'], 'apps/a')
      expect(world.installed('vue', 'apps/a')).toBe(newer)
    })

    test("adopt works there, and names the scripts that are the user's to decide", async () => {
      const world = await workspace(manager)
      const { registry, sandbox } = world
      registry.publish('native', '1.0.0', SCRIPT)
      const dependencies = { react: '^19.0.0', native: '^1.0.0', 'react-scripts': '5.0.1' }
      const scripts = { build: 'react-scripts build' }
      sandbox.write('apps/a/package.json', JSON.stringify({ name: 'a', dependencies, scripts }))
      const { stderr } = await world.ok(['adopt', '--no-trial', '-m', 'pnpm'], 'apps/a')
      expect(stderr).toContain('pnpm skipped the install scripts of native.')
      expect(sandbox.exists('apps/a/node_modules/native/package.json')).toBe(true)
      expect(sandbox.exists('apps/a/node_modules/native/ran')).toBe(false)
    })

    test('a plugin that depends on an official package waits for a pin at the root', async () => {
      const world = await workspace(manager)
      const { registry, sandbox } = world
      registry.publish('tool-plugin-x', '1.0.0', { dependencies: SHARED, files: GENERATOR })
      await world.create('', [], 'apps/a')
      const { exitCode, stderr } = await world.tool(['add', 'tool-plugin-x'], 'apps/a')
      const [pin] = /^ +"@tool\/shared-utils": .*/m.exec(stderr) ?? []
      expect([exitCode, pin]).toEqual([1, expect.stringContaining('file:apps/a/.tool/packs/')])
      sandbox.write(
        'pnpm-workspace.yaml',
        `${sandbox.read('pnpm-workspace.yaml')}overrides:\n${pin}\n`,
      )
      await world.ok(['add', 'tool-plugin-x'], 'apps/a')
      expect(askedForOurs(registry)).toEqual([])
    })
  })
}

export function describeNpmSources() {
  test.each(['git', 'remote'])('npm 12 refuses a %s plugin until that is allowed', async (kind) => {
    const world = await plainProject('npm 12')
    const { sandbox, registry } = world
    // npm takes the registry's own host for the registry.
    let source = registry
      .publish('tool-plugin-x', '1.0.0', { files: GENERATOR })
      .replace('127.0.0.1', 'localhost')
    if (kind === 'git') {
      sandbox.write('x/package.json', '{ "name": "tool-plugin-x", "version": "1.0.0" }')
      sandbox.write('x/generator.js', GENERATOR['generator.js'])
      for (const args of ['init', 'add .', 'commit -m x']) {
        await sandbox.run('git', args.split(' '), { cwd: sandbox.at('x') })
      }
      source = `git+file://${sandbox.at('x')}`
    }
    const { exitCode, stderr } = await world.tool(['add', source])
    const [setting] = /allow-\w+=root/.exec(stderr) ?? []
    expect([exitCode, setting]).toEqual([1, `allow-${kind}=root`])
    expect(sandbox.exists('app/.npmrc')).toBe(false)
    sandbox.write('app/.npmrc', `${setting}\n`)
    await world.ok(['add', source])
    expect(sandbox.read('app/made.txt')).toBe('1.0.0')
  })
}
