import { expect, test } from 'vitest'
import { pluginProject } from '../../../../e2e/harness/plugin-project.js'

const OFFLINE = '--no-install'

test('a hook in the style of Vue CLI finds the entry, logs, and is taken out again', async () => {
  const project = pluginProject()
  const before = project.state()
  const plugin = project.plugin('x', {
    generator: `const fs = require('fs')
      module.exports = (api) => api.injectImports(api.entryFile, "import x from 'x'")
      module.exports.hooks = (api) => api.afterInvoke(() => {
        fs.appendFileSync(api.resolve(api.entryFile), 'x.start()\\n')
        fs.renameSync(api.resolve(api.entryFile), api.resolve('src/index.js'))
        api.exitLog('started in ' + api.entryFile)
      })`,
  })
  expect(await project.ok(['add', plugin, OFFLINE])).toContain('started in src/index.js')
  expect(project.read('src/index.js')).toContain('x.start()')
  await project.ok(['remove', 'x', OFFLINE])
  expect(project.state()).toEqual(before)
})

test("a hook does not write over the user's work unnoticed", async () => {
  const project = pluginProject({ 'notes.txt': 'my own notes\n' })
  const plugin = project.plugin('x', {
    prompts: "module.exports = [{ name: 'title', default: 'first' }]",
    generator: `const fs = require('fs')
      module.exports = (api, { title }) => api.afterInvoke(() => {
        fs.writeFileSync(api.resolve('made.txt'), title + '\\n\\nend\\n')
        fs.writeFileSync(api.resolve('notes.txt'), 'replaced\\n')
      })`,
  })
  expect(await project.ok(['add', plugin, OFFLINE])).toContain('A hook of x replaced notes.txt')
  project.edit('made.txt', /$/, 'mine\n')
  await project.ok(['invoke', 'x', '--title', 'second', OFFLINE])
  expect(project.read('made.txt')).toBe('second\n\nend\nmine\n')
  expect(await project.ok(['remove', 'x', OFFLINE])).toContain('Kept made.txt')
  expect(project.read('made.txt')).toContain('mine')
  expect(project.read('notes.txt')).toBe('my own notes\n')
})

test('a hook that appends does not do so twice', async () => {
  const project = pluginProject({ 'notes.txt': 'mine\n' })
  const plugin = project.plugin('x', {
    generator: `module.exports = (api) => api.afterInvoke(() =>
      require('fs').appendFileSync(api.resolve('notes.txt'), 'hook\\n'))`,
  })
  await project.ok(['add', plugin, OFFLINE])
  project.edit('notes.txt', /^/, 'first\n')
  const before = project.state({ records: true })
  expect(await project.ok(['invoke', 'x', OFFLINE])).toContain('No file had to change')
  expect(project.state({ records: true })).toEqual(before)
  expect(project.read('notes.txt')).toBe('first\nmine\nhook\n')
})
