import fs from 'node:fs'
import { expect, test } from 'vitest'
import { pluginProject } from '../../harness/plugin-project.js'

const CREATE = ['create', '.', '--features', 'vue', '--no-install']

test('create --force replaces only what collides, and undo brings it back', async () => {
  const project = pluginProject({ '.env': 'KEY=1\n', 'notes.md': 'mine' })
  await project.sandbox.run('git', ['init'], { cwd: project.root })
  const before = project.state()
  await project.ok([...CREATE, '--force'])
  expect(project.state()).toMatchObject({ '.env': before['.env'], 'notes.md': before['notes.md'] })
  expect(project.read('src/main.js')).toContain('App.vue')
  expect(await project.ok(CREATE)).toContain('Created')
  await project.ok(['undo'])
  expect([project.state({ records: true }), project.exists('.git/HEAD')]).toEqual([before, true])
})

test('create takes --on-conflict for the files that collide', async () => {
  const project = pluginProject()
  await project.ok([...CREATE, '--no-git', '--on-conflict', 'markers'])
  expect(project.read('src/main.js')).toMatch(/<<<<<<< mine\n[^]*App\.js[^]*=======\n[^]*App\.vue/)
  expect(JSON.parse(project.read('package.json')).scripts).toEqual({
    build: 'true',
    serve: 'tool-service serve',
  })
})

test('one undo too many does not take the project with it', async () => {
  const project = pluginProject()
  await project.ok([...CREATE, '--force', '--no-git'])
  const created = project.state()
  await project.ok(['add', 'eslint', '--no-install'])
  await project.ok(['undo'])
  expect((await project.tool(['undo'])).stderr).toContain('--yes')
  expect(project.state()).toEqual(created)
  await project.ok(['undo', '--yes'])
  expect(Object.keys(project.state())).toEqual(['package.json', 'src/main.js'])
})

test.each(['--git', '--no-git'])(
  'a rewritten App.vue survives add router, with %s',
  async (git) => {
    const project = pluginProject()
    await project.ok([...CREATE, '--force', git])
    const app = '<template>\n  <h1>Mine</h1>\n</template>\n'
    project.write('src/App.vue', app)
    expect(await project.ok(['add', 'router', '--no-install'])).toContain('RouterView')
    expect(project.read('src/App.vue')).toBe(app)
    expect(project.read('src/main.js')).toContain('app.use(router)')
  },
)

test('an official plugin joins and leaves a project that tool did not create', async () => {
  const project = pluginProject()
  const before = project.state()
  await project.ok(['add', 'eslint', '--no-install'])
  expect(Object.keys(project.state())).toEqual(['eslint.config.mjs', 'package.json', 'src/main.js'])
  expect(JSON.parse(project.read('package.json')).devDependencies).toHaveProperty(['@tool/service'])
  await project.ok(['remove', 'eslint', '--no-install'])
  expect(project.state({ records: true })).toEqual(before)
})

test('remove passes over a file that is now a folder, and the reverse', async () => {
  const project = pluginProject()
  const generator = (api) => ['one', 'two/file'].forEach((file) => api.tree.write(file, 'text'))
  await project.ok(['add', project.plugin('x', { generator }), '--no-install'])
  for (const name of ['one', 'two']) fs.rmSync(`${project.root}/${name}`, { recursive: true })
  project.write('one/file', 'mine')
  project.write('two', 'mine')
  await project.ok(['remove', 'x', '--no-install'])
  expect([project.read('one/file'), project.read('two')]).toEqual(['mine', 'mine'])
})
