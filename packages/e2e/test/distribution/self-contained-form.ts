import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { checkout, copySources } from '../../harness/sandbox.js'
import { expectBuildToRender, expectHotUpdate } from '../../harness/starter-app.js'

/** Commits the checkout's sources to a new repository, and gives its URL for npm. */
export async function cloneSources({ run }, dir) {
  copySources(checkout, dir)
  for (const args of [['init'], ['add', '--all'], ['commit', '--message=Snapshot']]) {
    await run('git', args, { cwd: dir })
  }
  return `git+${pathToFileURL(dir)}`
}

/** Runs `npm pack` in a folder, and gives the tarball's path. */
export async function pack(sandbox, cwd) {
  const { stdout } = await sandbox.run('npm', ['pack', '--pack-destination', sandbox.dir], { cwd })
  return sandbox.at(stdout.split('\n').at(-1))
}

/** Installs the root package as a folder's only dependency, and gives its bin. */
export async function installTool(sandbox, folder, spec) {
  sandbox.write(`${folder}/package.json`, '{ "private": true }')
  await sandbox.run('npm', ['install', spec], { cwd: sandbox.at(folder) })
  const { packages } = sandbox.readJson(`${folder}/package-lock.json`)
  expect(Object.keys(packages)).toEqual(['', 'node_modules/tool'])
  return sandbox.at(folder, 'node_modules/.bin/tool')
}

/** Tests the project that an installed `tool` creates. `install` gives that bin. */
export function describeCreatedApp(sandbox, { source, install, cwd, features }) {
  describe(`installed from ${source}, tool creates a project with ${features}, which`, () => {
    const { run } = sandbox
    beforeAll(async () => {
      fs.mkdirSync(path.dirname(cwd), { recursive: true })
      await run(await install(), ['create', cwd, '--features', features])
    })

    const engines = features.includes('rspack') ? ['rspack', 'webpack'] : ['webpack']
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
}
