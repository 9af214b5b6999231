import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { build, createProject, resolveConfig } from '../dist/index.js'

const plugin = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-plugin-'))
afterAll(() => fs.rmSync(plugin, { recursive: true }))
for (const [file, text] of Object.entries({
  'package.json': '\uFEFF{ "name": "tool-plugin-x", "version": "2.0.0" }',
  'index.js': `module.exports = (api) =>
    api.modifyUserConfig('define', { WORD: JSON.stringify(api.options.word + api.hasPlugin('x')) })`,
  'prompts.js': "module.exports = [{ name: 'word', default: 'usual' }]",
  'migrator.js': "module.exports = (api) => api.exitLog('from ' + api.installedVersion)",
  'generator.js': `module.exports = (api, { word }) => {
    api.tree.write('word.txt', word + api.hasPlugin('vue'))
    api.extendPackage({ scripts: { word } })
    api.afterInvoke(() => {})
  }`,
})) {
  fs.writeFileSync(path.join(plugin, file), text)
}

test('a project in memory takes a plugin in and out', async () => {
  const project = createProject({ plugins: { '@tool/plugin-vue': '1.0.0' } })
  expect(await project.add(plugin)).toEqual({
    changed: ['package.json', 'word.txt'],
    conflicts: [],
    messages: [],
    hooks: ['afterInvoke'],
  })
  expect([project.files['word.txt'], project.pkg.scripts]).toEqual(['usualtrue', { word: 'usual' }])
  project.files['word.txt'] = 'mine'
  expect(await project.add(plugin, { word: 'other' })).toMatchObject({
    changed: [],
    conflicts: ['word.txt'],
  })
  await project.remove(plugin)
  expect(project.files).toEqual({ 'word.txt': 'mine' })
})

test('an older version makes the migrator run', async () => {
  const { messages } = await createProject({ plugins: { 'tool-plugin-x': '1.2.0' } }).add(plugin)
  expect(messages).toEqual(['from 1.2.0'])
})

test.each(['webpack', 'rspack'])('builds on %s', async (engine) => {
  const plugins = [[plugin, { word: 'built' }], new URL('../../plugin-rspack', import.meta.url)]
  const { files } = await build({ plugins, engine, files: { 'src/main.js': 'alert(WORD)' } })
  expect(Object.values(files).join()).toContain('alert("builttrue")')
  await expect(
    build({ plugins, engine, files: { 'src/main.js': "import './gone'" } }),
  ).rejects.toThrow('./gone')
})

test('resolves a config', async () => {
  const config = await resolveConfig({ config: { publicPath: '/a/' }, mode: 'development' })
  expect([config.mode, config.output.publicPath]).toEqual(['development', '/a/'])
})
