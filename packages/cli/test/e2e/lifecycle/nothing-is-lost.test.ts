import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { pluginProject } from '../../../../e2e/harness/plugin-project.js'

const CREATE = ['create', '.', '--features', 'vue', '--no-install']
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#34;': '"', '&#39;': "'" }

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

test('a disk that fills during create leaves the folder as it was', async () => {
  const project = pluginProject()
  const breaker = fileURLToPath(
    new URL('../../../../e2e/harness/break-writes.cjs', import.meta.url),
  )
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(breaker)}`,
    BREAK_IN: project.root,
    BREAK_WITH: 'ENOSPC',
  }
  const args = [...CREATE, '--force', '--no-git']
  const before = project.state({ records: true })
  const calls = Number(/calls: (\d+)/.exec(await project.ok(args, { env }))[1])
  await project.ok(['undo'])
  for (const share of [0.3, 0.6, 0.9]) {
    const BREAK_AT = String(Math.floor(calls * share))
    const { exitCode, stderr } = await project.tool(args, { env: { ...env, BREAK_AT } })
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('The disk is full')])
    expect(project.state({ records: true })).toEqual(before)
  }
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

test('add changes only its own lines of a tab-indented CRLF package.json and a commented config', async () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const files = {
    'package.json': crlf(
      '\uFEFF{\n\t"name": "app",\n\t"files": ["a", "b"],\n\t"scripts": {\n\t\t"zip": "z",\n\t\t"build": "b"\n\t}\n}',
    ),
    'tool.config.js': "// Ours.\nmodule.exports = {\n  outputDir: 'out', // For the host.\n}\n",
  }
  const project = pluginProject(files)
  const generator = (api) => api.extendPackage({ tool: { publicPath: '/x/' } })
  await project.ok(['add', project.plugin('x', { generator }), '--no-install'])
  const added = '\t},\n\t"devDependencies": {\n\t\t"tool-plugin-x": "file:../plugins/x"\n\t}\n}'
  expect(project.read('package.json')).toBe(files['package.json'].replace('\t}\r\n}', crlf(added)))
  expect(project.read('tool.config.js')).toBe(
    files['tool.config.js'].replace('}\n', "  publicPath: '/x/',\n}\n"),
  )
})

test('a name and an answer that look like code stay text', async () => {
  const text = `"it's" <b> $(touch ran) <%= 1 + 1 %> \`\${x}\` $& \\`
  const project = pluginProject({ 'package.json': JSON.stringify({ name: text }) })
  fs.rmSync(`${project.root}/src`, { recursive: true })
  await project.ok(['add', 'vue', '--no-install'])
  const plugin = project.plugin('x', {
    prompts: "module.exports = [{ name: 'title' }]",
    generator: (api, { title }) => {
      api.render('./template')
      api.extendPackage({ description: title, tool: { assetsDir: title } })
    },
    files: {
      'template/a.html': '<%= options.title %>',
      'template/a.cjs': 'module.exports = <%- JSON.stringify(options.title) %>',
    },
  })
  await project.ok(['add', plugin, '--title', text, '--no-install'])

  const html = (file) =>
    project.read(file).replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity)
  expect(html('a.html')).toBe(text)
  expect(html('public/index.html')).toContain(`<title>${text}</title>`)
  for (const file of ['a.html', 'public/index.html'])
    expect(project.read(file)).not.toContain('<b>')
  expect(JSON.parse(project.read('package.json'))).toMatchObject({ name: text, description: text })
  const config = Object.keys(project.state()).find((file) => file.startsWith('tool.config'))
  const load = async (file) => (await import(`${project.root}/${file}`)).default
  expect([await load('a.cjs'), (await load(config)).assetsDir]).toEqual([text, text])
  expect(project.exists('ran')).toBe(false)
})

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
