import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.ts'
import { fakeWorld, GENERATOR, nextPatch, SINCE_THE_SET, testedVersion } from './fake-world.ts'

const time = SINCE_THE_SET
const [VUE, ROUTER, WEBPACK] = ['vue', 'vue-router', 'webpack'].map(testedVersion)
const FROZEN = {
  npm: ['ci'],
  pnpm: ['install', '--frozen-lockfile'],
  yarn: ['install', '--frozen-lockfile'],
  bun: ['install', '--frozen-lockfile'],
}

/** Vue has a part. Since the set was made, each package has had a release. */
async function movedOn(manager, { isBroken = true } = {}) {
  const world = await fakeWorld(manager)
  const { publish } = world.registry
  publish('part', '1.0.0')
  publish('part', '1.0.1', { time })
  publish('vue', VUE, { dependencies: { part: '^1.0.0' } })
  const newer = { time, dependencies: isBroken ? { absent: '1.0.0' } : { part: '1.0.1' } }
  publish('vue', nextPatch(VUE), newer)
  publish('vue-router', nextPatch(ROUTER), newer)
  publish('webpack', nextPatch(WEBPACK), newer)
  return world
}

export function describeTestedSet(managers) {
  describe.each(managers)('%s', (manager) => {
    test('create and add install the tested set while the newest versions are broken', async () => {
      const world = await movedOn(manager)
      const { sandbox, installed } = world
      expect((await world.create('vue')).stderr).toBe('')
      expect((await world.ok(['add', 'router'])).stderr).toBe('')
      expect(sandbox.readJson('app/package.json').dependencies).toEqual({
        vue: expect.stringMatching(/^\^3/),
        'vue-router': expect.stringMatching(/^\^4/),
      })
      await world.manage(manager === 'Yarn 4' ? ['install', '--immutable'] : FROZEN[world.command])
      expect(['vue', 'vue-router', '@tool/service > webpack'].map((x) => installed(x))).toEqual([
        VUE,
        ROUTER,
        WEBPACK,
      ])
      // Yarn 1 has no way to hold what lies deeper.
      expect(installed('vue > part')).toBe(manager === 'Yarn 1' ? '1.0.1' : '1.0.0')
    })

    test('--latest takes the newest, and what is locked stays', async () => {
      const world = await movedOn(manager, { isBroken: false })
      await world.create('vue', ['--latest'])
      const manifest = world.sandbox.read('app/package.json')
      world.sandbox.write('app/package.json', manifest.replace('"vue": "^', '"vue": ">='))
      expect((await world.ok(['add', 'router'])).stderr).toBe('')
      const found = ['vue', '@tool/service > webpack', 'vue-router'].map((x) => world.installed(x))
      expect(found).toEqual([nextPatch(VUE), nextPatch(WEBPACK), ROUTER])
    })

    test('what is locked stays when the pins of the packs change too', async () => {
      const world = await movedOn(manager, { isBroken: false })
      const { registry, installed } = world
      await world.create('vue', ['--latest'])
      // This plugin brings a new pin, and a package that has a tested version.
      const files = {
        'generator.js': `module.exports = (api) => api.extendPackage({ dependencies: { 'vue-router': '^4.0.0' } })`,
      }
      const dependencies = { '@tool/generator-api': '^1.0.0' }
      registry.publish('tool-plugin-x', '1.0.0', { dependencies, files })
      expect((await world.ok(['add', 'tool-plugin-x'])).stderr).toBe('')
      const found = ['vue', '@tool/service > webpack', 'vue-router'].map((x) => installed(x))
      expect(found).toEqual([nextPatch(VUE), nextPatch(WEBPACK), ROUTER])
    })

    test("a third party's packages are as new as ever, beside the tested set", async () => {
      const world = await movedOn(manager)
      const { sandbox, registry, installed } = world
      registry.publish('helper', '1.0.0')
      registry.publish('helper', '1.1.0', { time })
      const dependencies = { helper: '^1.0.0' }
      registry.publish('tool-plugin-new', '1.0.0', { time, dependencies, files: GENERATOR })
      expect((await world.create('vue,tool-plugin-new')).stderr).toBe('')
      expect([installed('vue'), installed('tool-plugin-new > helper')]).toEqual([VUE, '1.1.0'])

      registry.publish('mine', '1.0.0', { time })
      const manifest = sandbox.readJson('app/package.json')
      manifest.dependencies.mine = '^1.0.0'
      sandbox.write('app/package.json', JSON.stringify(manifest, null, 2))
      expect((await world.ok(['add', 'router'])).stderr).toBe('')
      const found = ['vue-router', 'mine', 'tool-plugin-new > helper'].map((x) => installed(x))
      expect(found).toEqual([ROUTER, '1.0.0', '1.1.0'])
    })

    test('a member of a workspace gets the set, and the others keep their versions', async () => {
      const world = await movedOn(manager)
      const { sandbox, installed } = world
      const root = { private: true, workspaces: ['apps/*'], dependencies: { part: '^1.0.0' } }
      sandbox.write('package.json', JSON.stringify(root))
      sandbox.write('pnpm-workspace.yaml', 'packages:\n  - apps/*\n')
      if (manager === 'Yarn 4') sandbox.write('.yarnrc.yml', 'nodeLinker: node-modules\n')
      await world.manage(['install', ...(manager === 'Yarn 4' ? ['--no-immutable'] : [])], '.')
      expect((await world.create('vue', [], 'apps/a')).stderr).toBe('')
      expect([installed('vue', 'apps/a'), installed('part', '.')]).toEqual([VUE, '1.0.1'])
    })

    test('official packages from a registry are newer than the set that they get', async () => {
      const world = await movedOn(manager)
      const { sandbox, registry, env } = world
      const dependencies = { webpack: '^5.0.0' }
      registry.publish('@tool/service', '1.0.0', { time, dependencies, files: GENERATOR })
      const warnings = []
      const logger = { info() {}, log() {}, success() {}, warn: (text) => warnings.push(text) }
      const context = { cwd: sandbox.dir, env: { ...sandbox.env, ...env }, logger }
      await create(context, 'app', { features: [], packageManager: world.command, git: false })
      expect([world.installed('@tool/service > webpack'), warnings]).toEqual([WEBPACK, []])
    })

    test.each(['version', 'tarball'])(
      'a registry without the tested %s gets the ranges, and a warning',
      async (lacking) => {
        const world = await movedOn(manager, { isBroken: false })
        const { publish, unpublish, dropTarball } = world.registry
        publish('vue', '3.5.0')
        publish('vue', nextPatch(VUE), { time })
        ;(lacking === 'version' ? unpublish : dropTarball)('vue', VUE)
        const { stderr } = await world.create('vue')
        expect(stderr).toContain('could not supply every version that this release was tested with')
        expect(world.installed('vue')).toBe(nextPatch(VUE))
      },
    )
  })
}
