import fs from 'node:fs'
import { expect, test } from 'vitest'
import { listRanges } from '../../../../scripts/versions/list-ranges.js'
import { planResolution } from '../../src/system/package-managers/tested-set.ts'
import { fakeWorld, nextPatch, SINCE_THE_SET, testedVersion } from './fake-world.ts'
import { describeTestedSet } from './tested-set-cases.ts'

// The slow suite has the other versions of npm and pnpm.
describeTestedSet(['npm 10', 'pnpm 12', 'Yarn 1', 'Yarn 4', 'Bun'])

test('the set covers every official range, or "npm run refresh-versions" is due', async () => {
  const change = { previous: {}, isAllOfficial: false }
  const untested = (await listRanges()).filter(
    ([name, range]) => !planResolution({ dependencies: { [name]: range } }, change, undefined),
  )
  expect(untested).toEqual([])
})

test('a command that is killed beside its stand-in package.json leaves the real one', async () => {
  const world = await fakeWorld('Bun')
  const { sandbox } = world
  await world.create('vue')
  const before = sandbox.read('app/package.json')
  const killer = '[ "$1" = install ] && cp package.json ../seen.json && kill -9 $PPID; echo 1.3.0'
  sandbox.write('killer/bun', `#!/bin/sh\n${killer}\n`)
  fs.chmodSync(sandbox.at('killer/bun'), 0o755)
  const env = { ...world.env, PATH: `${sandbox.at('killer')}:${world.env.PATH}` }
  await sandbox.tool(['add', 'router'], { cwd: sandbox.at('app'), env })
  expect(sandbox.readJson('seen.json').dependencies['vue-router']).toBe(testedVersion('vue-router'))
  await world.ok(['undo'])
  expect(sandbox.read('app/package.json')).toBe(before)
})

test('an official package from a registry is left out while its dependencies are locked', () => {
  const manifest = { devDependencies: { '@tool/plugin-rspack': '^1.0.0' } }
  const dependencies = { '@rspack/core': '^2.0.0', '@rspack/dev-server': '^2.0.0' }
  const fetched = new Map([['@tool/plugin-rspack', { dependencies }]])
  const plan = planResolution(manifest, { previous: {}, isAllOfficial: true, fetched }, undefined)
  expect(plan.manifest.devDependencies).toEqual({
    '@rspack/core': testedVersion('@rspack/core'),
    '@rspack/dev-server': testedVersion('@rspack/dev-server'),
  })
})

test('npm 11.10, which takes no date beside a release age, gets the set too', async () => {
  const world = await fakeWorld('npm 11.10')
  world.registry.publish('vue', nextPatch(testedVersion('vue')), { time: SINCE_THE_SET })
  world.sandbox.write('app/.npmrc', 'min-release-age=1\n')
  expect((await world.create('vue', ['--merge'])).stderr).toBe('')
  expect(world.installed('vue')).toBe(testedVersion('vue'))
})
