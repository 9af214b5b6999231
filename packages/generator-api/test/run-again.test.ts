import { expect, test } from 'vitest'
import { memoryProject } from './project.ts'

const MAIN = "import App from './App'\n\nconst app = createApp(App)\napp.mount('#app')\n"
const plugins = () => ({
  app: (api) => api.tree.write(api.hasPlugin('types') ? 'src/main.ts' : 'src/main.js', MAIN),
  kit(api, { parts = ['a'] }) {
    api.tree.write('kit.js', 'one\ntwo\nthree\n')
    for (const part of parts) {
      api.injectImports(api.entryFile, `import ${part} from '${part}'`)
      api.injectAppUse(api.entryFile, part)
    }
  },
  other: (api) => api.injectAppUse(api.entryFile, 'other'),
  types() {},
})

async function created(all = plugins(), files = {}) {
  const project = memoryProject(all, files)
  await project.create('app', 'kit')
  return project
}

const migrate = (project, run, resolution, answers = {}) =>
  project.change({
    targets: [project.target('kit')],
    migrations: [{ id: 'kit', fromVersion: '0.1.0', answers, migrator: { run, dir: '/' } }],
    resolution,
  })

test('a new injection goes into the entry as it is now, and comes out again', async () => {
  const project = await created()
  const mine = "import a from 'a'\ncreateApp(Root).use(a).mount('#root')\n"
  const both =
    "import a from 'a'\nimport b from 'b'\ncreateApp(Root).use(a).use(b).mount('#root')\n"
  project.write('src/main.js', mine)
  expect((await project.add('kit', { parts: ['a', 'b'] })).conflicts).toEqual([])
  expect(project.read('src/main.js')).toBe(both)

  const records = project.records()
  await project.add('kit', { parts: ['a', 'b'] })
  expect(project.records()).toEqual(records)

  await project.add('other')
  await project.add('types')
  expect(project.read('src/main.ts')).toBe(both.replace('.mount', '.use(other).mount'))
  expect((await project.add('kit', { parts: ['a'] })).conflicts).toEqual([])
  await project.remove('types')
  await project.remove('other')
  expect(project.read('src/main.js')).toBe(mine)
})

test('a new injection that the user made already is not made twice', async () => {
  const project = await created()
  project.edit('src/main.js', /^/, "import b from 'b'\n")
  await project.add('kit', { parts: ['a', 'b'] })
  expect(project.read('src/main.js').match(/import b/g)).toHaveLength(1)
  await project.remove('kit')
  expect(project.read('src/main.js')).toBe(`import b from 'b'\n${MAIN}`)
})

test('an injected line that the user took out stays out', async () => {
  const project = await created()
  project.edit('src/main.js', 'app.use(a)\n', '')
  await project.add('kit', { parts: ['a', 'b'] })
  project.edit('src/main.js', 'app.use(b)\n', '')
  await project.add('kit', { parts: ['a', 'b'] })
  expect(project.read('src/main.js')).not.toContain('use(')
})

test('remove takes out what a migrator did, and keeps the edits around it', async () => {
  const project = await created(plugins(), { 'own.js': 'old()\n\nrest()\n', 'a.txt': 'a\n' })
  project.edit('src/main.js', /$/, 'before()\n')
  await migrate(project, (api) => {
    api.extendPackage({ dependencies: { shim: '^1.0.0' } })
    api.injectImports(api.entryFile, "import 'shim'")
    api.tree.write('shim.js', 'shim\n')
    api.tree.write('kit.js', api.tree.read('kit.js').replace('two', 'TWO'))
    api.tree.write('own.js', api.tree.read('own.js').replace('old', 'fresh'))
    api.tree.rename('a.txt', 'b.txt')
  })
  expect(project.read('own.js')).toBe('fresh()\n\nrest()\n')
  project.edit('own.js', /$/, 'after()\n')
  project.edit('b.txt', /$/, 'more\n')
  await project.add('other')
  await project.remove('other')
  expect((await project.remove('kit')).conflicts).toEqual([])
  expect(project.sources()).toEqual({
    'a.txt': 'a\nmore\n',
    'own.js': 'old()\n\nrest()\nafter()\n',
    'src/main.js': `${MAIN}before()\n`,
  })
})

test.each(['mine', 'theirs'])(
  'remove restores a file that a migrator replaced: %s',
  async (side) => {
    const project = await created(plugins(), { 'own.js': 'my work\n' })
    await migrate(project, (api) => api.tree.write('own.js', 'theirs\n'), side)
    expect((await project.remove('kit')).conflicts).toEqual([])
    expect(project.read('own.js')).toBe('my work\n')
  },
)

function withPassword() {
  const kit = (api, { token }) => api.tree.write('.env.local', `TOKEN=${token}\n`)
  return memoryProject({ kit: Object.assign(kit, { secrets: ['token'] }) })
}

test('a migrator gets the password, and the ledger does not', async () => {
  const project = withPassword()
  await project.add('kit', { token: 'hunter2' })
  await migrate(project, (api, { token }) => api.tree.write('auth.js', `use('${token}')\n`))
  expect(project.read('auth.js')).toBe("use('hunter2')\n")
  expect(JSON.stringify(project.records())).not.toContain('hunter2')
  await project.remove('kit')
  expect(project.sources()).toEqual({})
})

test('giving the password again writes the file that a clone lacks', async () => {
  const project = withPassword()
  await project.add('kit', { token: 'hunter2' })
  project.write('.env.local', null)
  await project.add('kit', {})
  expect(project.sources()).toEqual({})
  await project.add('kit', { token: 'other' })
  expect(project.sources()).toEqual({ '.env.local': 'TOKEN=other\n' })
})

test.each([
  ['rename', (api) => api.tree.rename('own.txt', 'moved.txt')],
  [
    'copy and delete',
    (api) =>
      api.postProcessFiles((files) => {
        if (!files.hasOwnProperty.call(files, 'own.txt')) return
        files['moved.txt'] = files['own.txt']
        delete files['own.txt']
      }),
  ],
])("a user's file that was moved by %s is still theirs", async (_, mover) => {
  const writer = (api) => api.postProcessFiles((files) => void (files['moved.txt'] = 'theirs\n'))
  const project = memoryProject({ mover, writer }, { 'own.txt': 'my work\n' })
  await project.add('mover')
  expect((await project.add('writer')).conflicts).toMatchObject([{ path: 'moved.txt' }])
  project.edit('moved.txt', /$/, 'more\n')
  await project.remove('mover')
  expect(project.sources()).toEqual({ 'own.txt': 'my work\nmore\n' })
})

test('remove finds injected lines that were sorted, reformatted or parted', async () => {
  const project = await created()
  await project.add('kit', { parts: ['a', 'b'] })
  const imports = 'import b from "b";\nimport mine from "mine";\nimport a from "a";\n'
  const rest = 'import App from "./App";\n\nconst app = createApp(App);\n'
  const uses = 'app.use(a);\napp.use(mine);\napp.use(b);\n'
  project.write('src/main.js', `${imports}${rest}${uses}app.mount("#app");\n`)
  expect((await project.remove('kit')).conflicts).toEqual([])
  expect(project.read('src/main.js')).toBe(
    `import mine from "mine";\n${rest}app.use(mine);\napp.mount("#app");\n`,
  )
})

test.each([
  ['a formatter', 'use(\n    "a b",\n    (x) => x,\n);\n', false],
  ['a change inside a string', "use('a  b', x => x)\n", true],
  ['a comment', "use('a b', x => x) // mine\n", true],
])('remove keeps only code that was really edited: %s', async (_, text, isKept) => {
  const code = "use('a b', x => x)\n"
  const kit = (api) => ['own.js', 'page.js'].forEach((file) => api.tree.write(file, code))
  const other = (api) =>
    api.tree.write('seen', String(api.tree.exists('own.js') && api.tree.read('page.js').length))
  const app = (api) => api.tree.write('page.js', 'plain()\n')
  const project = await created({ app, kit, other })
  project.write('own.js', text)
  project.write('page.js', text)
  await project.add('other')
  await project.remove('kit', 'mine')
  expect([project.read('own.js'), project.read('page.js')]).toEqual(
    isKept ? [text, text] : [undefined, 'plain()\n'],
  )
})

test('late injections keep the names that ledgers in format 1 have for them', async () => {
  const plugins = {
    a: (api, { late }) => {
      api.tree.write('main.js', 'createApp({}).mount(x)\nroot.render(<A />)\n')
      if (!late) return
      api.injectImports('main.js', "import 'a'")
      api.injectAppUse('main.js', 'a')
      api.injectRootOptions('main.js', 'a')
      api.wrapRootElement('main.js', '<P>')
    },
    b: (api) => api.injectImports('main.js', "import 'b'"),
  }
  const project = memoryProject(plugins)
  await project.add('a')
  project.edit('main.js', /$/, 'mine()\n')
  await project.add('b')
  const { ledger } = await project.add('a', { late: true })
  expect(ledger.layers.flatMap(({ injection = [] }) => injection)).toMatchInlineSnapshot(`
    [
      "55465632b1ffbd5f8d4f",
      "dfef0eff3c80b3b0d6bb",
      "f00996c0d6e45934e72e",
      "9ad6698000906f976b04",
    ]
  `)
})

test('a file that the user added later is not taken for a setup of their own', async () => {
  const store = (api, { name = 'index' }) => {
    if (api.tree.list('stores').length === 0) api.tree.write(`stores/${name}.js`, 'example')
  }
  const convert = (api) => api.tree.rename('stores/cart.js', 'stores/cart.ts')
  const project = memoryProject({ store, convert })
  await project.add('store')
  project.write('stores/cart.js', 'mine')
  expect((await project.add('store')).changes).toEqual([])
  await project.add('convert')
  await project.add('store', { name: 'other' })
  expect(project.sources()).toEqual({ 'stores/cart.ts': 'mine', 'stores/other.js': 'example' })

  const earlier = memoryProject({ store }, { 'stores/cart.js': 'mine' })
  await earlier.add('store')
  await earlier.add('store', { name: 'other' })
  expect(earlier.sources()).toEqual({ 'stores/cart.js': 'mine' })
})

test("a late injection follows another plugin's new answers", async () => {
  const project = memoryProject({
    a: (api, { old }) =>
      api.tree.write('main.js', old ? 'new Vue({})\n' : 'createApp(A).mount(x)\n'),
    b(api, { late }, { plugins }) {
      if (late) api[plugins.a.old ? 'injectRootOptions' : 'injectAppUse']('main.js', 'store')
    },
  })
  await project.add('a', { old: true })
  await project.add('b')
  project.edit('main.js', /^/, '// mine\n\n')
  await project.add('b', { late: true })
  expect((await project.add('a', { old: false })).notes).toEqual([])
  expect(project.read('main.js')).toBe('// mine\n\ncreateApp(A).use(store).mount(x)\n')
})
