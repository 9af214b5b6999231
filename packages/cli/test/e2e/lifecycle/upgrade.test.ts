import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { pluginProject } from '../../../../e2e/harness/plugin-project.js'
import { checkout } from '../../../../e2e/harness/sandbox.js'
import { invoke, upgrade } from '../../../dist/index.js'

async function withVersions() {
  const project = pluginProject()
  const version = (number, entries) =>
    project.plugin('x', {
      folder: `x${number}`,
      manifest: { version: `${number}.0.0` },
      ...entries,
    })
  const generator = (api, options) => {
    api.render('./template')
    api.extendPackage({ scripts: { x: options.title } })
  }
  const prompts = "module.exports = [{ name: 'title' }]"
  const first = version(1, {
    generator,
    prompts,
    files: { 'template/x.txt': '<%= options.title %>\na\nb\nc\n', 'template/old.txt': 'old' },
  })
  const second = version(2, {
    generator,
    prompts,
    files: { 'template/x.txt': '<%= options.title %>\nA\nb\nc\n', 'template/new.txt': 'new' },
    migrator: (api) => {
      if (api.fromVersion('<2'))
        api.injectImports(api.entryFile, `import 'since-${api.installedVersion}'`)
    },
  })
  await project.ok(['add', first, '--title', 'Hello'])
  return { project, first, second }
}

test('upgrade merges the new template, runs the migrator once, and can be undone', async () => {
  const { project, second } = await withVersions()
  project.edit('x.txt', 'c', 'mine')
  const before = project.state()
  const installed = () =>
    JSON.parse(project.read('node_modules/tool-plugin-x/package.json')).version

  expect(await project.ok(['upgrade', 'x', '--to', second])).toContain('x from 1.0.0 to 2.0.0')
  expect([
    project.read('x.txt'),
    project.exists('old.txt'),
    project.read('new.txt'),
    installed(),
  ]).toEqual(['Hello\nA\nb\nmine\n', false, 'new', '2.0.0'])
  expect(project.read('src/main.js')).toContain("import 'since-1.0.0'")
  const after = project.state({ records: true, times: true })
  expect(await project.ok(['upgrade', 'x', '--to', second])).toContain('up to date')
  expect(project.state({ records: true, times: true })).toEqual(after)

  await project.ok(['undo'])
  expect([project.state(), installed()]).toEqual([before, '1.0.0'])
})

test('an upgrade that clashes with an edit writes nothing, and needs no old plugin', async () => {
  const { project, first, second } = await withVersions()
  project.edit('x.txt', 'a', 'mine')
  for (const gone of [first, `${project.root}/node_modules`]) fs.rmSync(gone, { recursive: true })
  const before = project.state({ records: true })
  const args = ['upgrade', 'x', '--to', second, '--no-install']
  const { exitCode, stdout } = await project.tool([...args, '--json'])
  expect([exitCode, JSON.parse(stdout).error.code]).toEqual([1, 'CONFLICT'])
  expect(project.state({ records: true })).toEqual(before)
  await project.ok([...args, '--on-conflict', 'mine'])
  expect([project.read('x.txt'), project.read('new.txt')]).toEqual(['Hello\nmine\nb\nc\n', 'new'])
})

test('outdated sees a version that arrived behind the ledger, and --all merges it', async () => {
  const { project, first, second } = await withVersions()
  expect(await project.ok(['outdated'])).toContain('Everything is up to date')
  fs.rmSync(first, { recursive: true })
  fs.renameSync(second, first)
  expect(await project.ok(['outdated'])).toMatch(/tool-plugin-x +1\.0\.0 +2\.0\.0/)
  await project.ok(['upgrade', '--all'])
  expect(project.read('x.txt')).toBe('Hello\nA\nb\nc\n')
  expect(JSON.parse((await project.tool(['outdated', '--json'])).stdout)).toEqual({
    outdated: [],
    failed: [],
  })
})

test("a newer tool replaces a project's packs", async () => {
  const { sandbox } = pluginProject()
  await sandbox.tool(['create', 'made', '--features', 'vue', '--no-install', '--no-git'])
  const packsDir = sandbox.at('packs')
  fs.cpSync(path.join(checkout, 'dist/packs'), packsDir, { recursive: true })
  const index = sandbox.readJson('packs/index.json')
  for (const pack of Object.values(index)) {
    fs.renameSync(
      path.join(packsDir, pack.file),
      path.join(packsDir, (pack.file = `next-${pack.file}`)),
    )
  }
  sandbox.write('packs/index.json', JSON.stringify(index))

  const logger = { log() {}, info() {}, success() {} }
  await upgrade({ cwd: sandbox.at('made'), env: sandbox.env, logger, packsDir }, undefined, {
    all: true,
    install: false,
  })
  const named = [...new Set(sandbox.read('made/package.json').match(/[\w.-]+\.tgz/g))].sort()
  expect(named).toEqual(
    ['plugin-vue', 'service', 'shared-utils'].map((name) => index[`@tool/${name}`].file),
  )
  expect(fs.readdirSync(sandbox.at('made/.tool/packs')).sort()).toEqual(['.gitignore', ...named])
})

test('a pack that a merge of branches left out is written again', async () => {
  const { sandbox } = pluginProject()
  await sandbox.tool(['create', 'made', '--features', 'vue', '--no-install', '--no-git'])
  const packsDir = path.join(checkout, 'dist/packs')
  const name = fs.readdirSync(packsDir).find((file) => /^tool-plugin-vue-\d/.test(file))
  const pack = sandbox.at(`made/.tool/packs/${name}`)
  fs.rmSync(pack)
  const logger = { log() {}, info() {}, success() {} }
  const context = { cwd: sandbox.at('made'), env: sandbox.env, logger, packsDir }
  await invoke(context, 'vue', { install: false })
  expect(fs.readFileSync(pack)).toEqual(fs.readFileSync(path.join(packsDir, name)))
})
