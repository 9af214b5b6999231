import fs from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { commitFiles, useLocalSites } from '../../../e2e/harness/git-repository.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
useLocalSites(sandbox)
afterAll(sandbox.remove)
const json = async (args, options) => {
  const result = await sandbox.tool([...args, '--json'], options)
  expect(result).toMatchObject({ exitCode: 0 })
  return JSON.parse(result.stdout)
}

const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0, 0xff])
beforeAll(async () => {
  await json(['create', 'source', '--features', 'vue', '--no-install', '-n'])
  sandbox.write('secret', 'private')
  sandbox.write('source/run.sh', '#!/bin/sh\n')
  fs.chmodSync(sandbox.at('source/run.sh'), 0o755)
  fs.symlinkSync(sandbox.at('secret'), sandbox.at('source/outside'))
  fs.symlinkSync('.git/config', sandbox.at('source/git-config'))
  fs.symlinkSync('images', sandbox.at('source/inside'))
  const lock = '{ "name": "source", "packages": { "": { "name": "source" } } }'
  await commitFiles(sandbox, 'source', { 'images/a.png': PNG, 'package-lock.json': lock })
  await sandbox.run('git', ['-C', 'source', 'branch', 'stable'])
  await commitFiles(sandbox, 'source', { 'later.txt': 'later' })
  await json(['template', 'add', 'shop', './source', '--branch', 'stable'])
})

test('init copies a branch without its history, and the project stays changeable', async () => {
  const result = await json(['init', 'shop', 'app', '--no-install'])
  const cwd = sandbox.at('app')
  expect(result.messages.map(({ text }) => text).join()).toMatch(/git-config.*outside/)
  expect(['later.txt', 'outside', 'git-config'].filter((f) => sandbox.exists(`app/${f}`))).toEqual(
    [],
  )
  expect(fs.readFileSync(sandbox.at('app/inside/a.png'))).toEqual(PNG)
  expect(fs.statSync(sandbox.at('app/run.sh')).mode & 0o100).toBe(0o100)
  expect(sandbox.read('app/package.json')).toBe(
    sandbox.read('source/package.json').replace('"source"', '"app"'),
  )
  expect(sandbox.read('app/package-lock.json')).not.toContain('source')
  expect(sandbox.read('app/.tool/ledger.json')).toBe(sandbox.read('source/.tool/ledger.json'))
  expect(fs.readdirSync(`${cwd}/.tool/packs`)).toEqual(
    fs.readdirSync(sandbox.at('source/.tool/packs')),
  )
  const git = async (...args) => (await sandbox.run('git', args, { cwd })).stdout
  expect(await git('log', '--format=%s')).toBe('Create the project')
  expect(await git('status', '--porcelain')).toBe('')

  await json(['add', 'router', '--no-install'], { cwd })
  expect(sandbox.readJson('app/package.json').name).toBe('app')
})

test('init previews, refuses to overwrite, and can be undone', async () => {
  sandbox.write('used/run.sh', 'mine')
  const args = ['init', 'shop', 'used', '--no-install', '-n', '--branch', 'main']
  expect((await sandbox.tool(args)).stderr).toMatch(/run\.sh.*--merge/s)
  const preview = await json([...args, '--force', '--dry-run'])
  expect(fs.readdirSync(sandbox.at('used'))).toEqual(['run.sh'])
  const real = await json([...args, '--force'])
  expect(preview.changes).toMatchObject(real.changes)
  expect(sandbox.read('used/later.txt')).toBe('later')
  await json(['undo', '--no-install'], { cwd: sandbox.at('used') })
  expect(sandbox.read('used/run.sh')).toBe('mine')
  expect(sandbox.exists('used/src')).toBe(false)
})

test('a repository that is not saved is not installed without consent', async () => {
  const result = await sandbox.tool(['init', './source', 'direct'])
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('pass --yes') })
  expect(sandbox.exists('direct')).toBe(false)
})

test('templates are updated, listed and removed', async () => {
  await json(['template', 'add', 'blog', 'acme/blog#v1'])
  await json(['template', 'update', 'blog', '--description', 'Our blog'])
  const { stdout } = await sandbox.tool(['template', 'list'])
  expect(stdout).toMatch(/^Name +URL +Branch +Description\nblog +acme\/blog +v1 +Our blog\nshop/)
  await json(['template', 'remove', 'blog'])
  expect(sandbox.readJson('toolrc').templates).toEqual({
    shop: { url: sandbox.at('source'), branch: 'stable' },
  })
})

test.each([
  [['template', 'add', 'shop', 'acme/other'], 'already'],
  [['template', 'add', '--', 'x', '--upload-pack=x'], 'is not a git repository'],
  [['init', 'shop', 'x', '--branch=--upload-pack=x'], 'is not a branch'],
  [['init', 'shpo', 'x'], 'Did you mean "shop"?'],
])('tool %j is wrong usage', async (args, message) => {
  const result = await sandbox.tool(args)
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) })
})
