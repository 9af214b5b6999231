import { expect, test } from 'vitest'
import { generate, memoryProject } from './project.ts'

const MAIN = "import App from './App'\n\nconst app = createApp(App)\napp.mount('#app')\n"
const PAGE = 'one\ntwo\nthree\n'
const plugins = () => ({
  app(api) {
    api.tree.write(api.hasPlugin('types') ? 'src/main.ts' : 'src/main.js', MAIN)
    api.tree.write('page.txt', PAGE)
  },
  router(api) {
    api.extendPackage({ dependencies: { shared: '^1.0.0' } })
    api.tree.write('src/router.js', 'routes\n')
    api.injectImports(api.entryFile, "import router from './router'")
    api.injectAppUse(api.entryFile, 'router')
  },
  store: (api) => api.extendPackage({ dependencies: { shared: '^1.0.0' } }),
  theme: (api) => api.tree.write('page.txt', PAGE.replace('one', 'ONE')),
  types() {},
})

async function created(all = plugins(), ...more) {
  const project = memoryProject(all)
  await project.create('app', ...more)
  return project
}

test('a plugin works on the entry as the user has rewritten it', async () => {
  const project = await created()
  project.write('src/main.js', null)
  project.write('src/main.ts', "createApp(Root).use(mine).mount('#root')\n")
  const before = project.sources()
  await project.add('router')
  expect(project.read('src/main.ts')).toBe(
    "import router from './router'\ncreateApp(Root).use(mine).use(router).mount('#root')\n",
  )
  await project.remove('router')
  expect(project.sources()).toEqual(before)
})

test('an edit follows a file whose extension changes', async () => {
  const project = await created(plugins(), 'router')
  project.edit('src/main.js', /$/, 'mine()\n')
  const before = project.sources()
  await project.add('types')
  expect(project.read('src/main.js')).toBeUndefined()
  expect(project.read('src/main.ts')).toBe(before['src/main.js'])
  await project.remove('types')
  expect(project.sources()).toEqual(before)
})

test('a template over an edited file is merged, or is a conflict', async () => {
  const project = await created()
  project.edit('page.txt', 'three', 'mine')
  await project.add('theme')
  expect(project.read('page.txt')).toBe('ONE\ntwo\nmine\n')
  await project.remove('theme')
  expect(project.read('page.txt')).toBe('one\ntwo\nmine\n')

  project.edit('page.txt', 'one', 'first')
  expect((await project.add('theme')).conflicts).toMatchObject([{ path: 'page.txt' }])
  await project.add('theme', {}, 'theirs')
  expect(project.read('page.txt')).toBe('ONE\ntwo\nmine\n')
  await project.remove('theme')
  expect(project.read('page.txt')).toBe('first\ntwo\nmine\n')
})

test.each([
  ['writes', (api) => api.tree.write('own.txt', 'theirs')],
  ['deletes', (api) => api.tree.delete('own.txt')],
  [
    'reads and then replaces',
    (api) => api.tree.read('own.txt') && api.tree.write('own.txt', 'theirs'),
  ],
  ['renames onto', (api) => api.tree.rename('other.txt', 'own.txt')],
])("a plugin that %s a user's file meets a conflict", async (_, generator) => {
  const { conflicts } = await generate(generator, { 'own.txt': 'my work', 'other.txt': 'other' })
  expect(conflicts.map(({ path, mine }) => [path, String(mine)])).toEqual([['own.txt', 'my work']])
})

test('remove keeps what was edited or is still needed, and says so', async () => {
  const project = await created(plugins(), 'router', 'store')
  project.write('src/router.js', 'my routes\n')
  const { notes } = await project.remove('router')
  expect(notes).toEqual([
    'Kept src/router.js, because you edited it.',
    'Kept shared, which store needs.',
  ])
  expect(project.read('src/main.js')).toBe(MAIN)
  expect(project.read('package.json')).toContain('shared')
})

test('remove needs neither the plugin nor those above it', async () => {
  const all = { ...plugins(), zlast: (api) => api.injectImports(api.entryFile, "import 'z'") }
  const project = await created(all, 'router', 'zlast')
  await project.change({ remove: ['router'], loadGenerator: async () => undefined })
  expect(project.read('src/main.js')).toBe(MAIN.replace('\n', "\nimport 'z'\n"))
})

test('a generator whose output drifts is left alone by other commands', async () => {
  let runs = 0
  const project = await created(
    { ...plugins(), dated: (api) => api.tree.write('date', `${runs++}`) },
    'dated',
  )
  const date = project.read('date')
  await project.add('router')
  expect(project.read('date')).toBe(date)
})

test('a new version is merged, after its migrator', async () => {
  const all = plugins()
  const project = await created(all, 'theme')
  project.edit('page.txt', 'three', 'mine')
  project.write('own.js', 'oldName(1, 2, 3)\n')
  all.theme = (api) => api.tree.write('docs/page.txt', PAGE.replace('one', 'UNO'))
  all.app = () => {}
  const run = (api) => {
    if (!api.fromVersion('<2')) return
    api.tree.rename('page.txt', 'docs/page.txt')
    api.tree.write('own.js', api.tree.read('own.js').replace('old', 'new'))
  }
  const migrations = [
    { id: 'theme', fromVersion: '1.0.0', answers: {}, migrator: { run, dir: '/' } },
  ]
  await project.change({ targets: [project.target('theme'), project.target('app')], migrations })
  expect(project.sources()).toEqual({
    'docs/page.txt': 'UNO\ntwo\nmine\n',
    'own.js': 'newName(1, 2, 3)\n',
  })
})

test('a change that would break another plugin is refused', async () => {
  const needy = (api) => {
    if (!api.hasPlugin('store')) throw new Error('no store')
  }
  const project = await created({ ...plugins(), needy }, 'store', 'needy')
  await expect(project.remove('store')).rejects.toMatchObject({
    code: 'PLUGIN_NEEDED',
    plugin: 'needy',
  })
})

test('a password reaches the file and never the ledger', async () => {
  const login = (api, { token }) =>
    api.tree.write(
      api.hasPlugin('types') ? 'auth.ts' : 'auth.js',
      `use(${JSON.stringify(token)})\n`,
    )
  const project = await created({
    ...plugins(),
    login: Object.assign(login, { secrets: ['token'] }),
    more: (api) => api.injectImports('auth.ts', "import 'more'"),
  })
  await project.add('login', { token: 'hunter"2' })
  await project.add('types')
  project.edit('auth.ts', /$/, 'mine()\n')
  await project.add('more')
  expect(project.read('auth.ts')).toBe('import \'more\'\nuse("hunter\\"2")\nmine()\n')
  expect(JSON.stringify(project.records())).not.toContain('hunter')
  await project.add('login', { token: 'other' })
  expect(project.read('auth.ts')).toBe('import \'more\'\nuse("other")\nmine()\n')
  await project.add('login', {})
  expect(project.read('auth.ts')).toBe('import \'more\'\nuse("other")\nmine()\n')
})

test("a user's env file is recorded outside git only", async () => {
  const generator = (api) => api.tree.write('.env', `${api.tree.read('.env')}B=1\n`)
  const { project } = await generate(generator, { '.env': 'KEY=private\n' })
  const holders = Object.entries(project.records()).filter(([, text]) => text.includes('private'))
  expect(holders.map(([file]) => file.slice(0, 12))).toEqual(['.tool/local/', '.tool/local/'])
  await project.remove('tool-plugin-x')
  expect(project.read('.env')).toBe('KEY=private\n')
})

test.each([
  ['"format": 1', '"format": 2', 'NEWER_FORMAT'],
  ['{', '<<<<<<< HEAD\n{', 'BAD_LEDGER'],
  [/"page.txt"/g, '"../page.txt"', 'BAD_LEDGER'],
  [/"[0-9a-f]{20}"/, `"${'0'.repeat(20)}"`, 'BAD_LEDGER'],
  ['"plugin": "app"', '"plugin": "ghost"', 'BAD_LEDGER'],
])('a ledger with %s changed to %j is refused', async (from, to, code) => {
  const project = await created()
  project.edit('.tool/ledger.json', from, to)
  await expect(project.add('router')).rejects.toMatchObject({ code })
})
