import { describe, expect, test } from 'vitest'
import { generate } from './project.ts'

async function edited(file, source, use) {
  const { files, notes } = await generate((api) => use(api, file), { [file]: source })
  return { text: files[file], notes }
}

describe('injectImports', () => {
  const inject = (file, source, statement = "import b from './b'") =>
    edited(file, source, (api) => api.injectImports(file, statement))

  test.each([
    [
      'a.js',
      'import a from "a"; // why\n\nrun()\n',
      'import a from "a"; // why\nimport b from "./b";\n\nrun()\n',
    ],
    [
      'a.ts',
      "import {\n  type A,\n} from 'a'\nlet x = <A>y\n",
      "import {\n  type A,\n} from 'a'\nimport b from './b'\nlet x = <A>y\n",
    ],
    [
      'a.jsx',
      "'use client'\nconst x = <p>import c from 'c'</p>\n",
      "'use client'\nimport b from './b'\nconst x = <p>import c from 'c'</p>\n",
    ],
    [
      'a.ts',
      '/// <reference types="x" />\nrun()\n',
      '/// <reference types="x" />\nimport b from \'./b\'\nrun()\n',
    ],
    [
      'a.js',
      "import a from 'a'\r\nrun()\r\n",
      "import a from 'a'\r\nimport b from './b'\r\nrun()\r\n",
    ],
    ['a.ts', '// @ts-ignore\nrun()\n', "import b from './b'\n// @ts-ignore\nrun()\n"],
    ['a.ts', '// @ts-nocheck', "// @ts-nocheck\nimport b from './b'\n"],
    ['a.js', '', "import b from './b'\n"],
    [
      'a.vue',
      '<template><p /></template>\n<script setup lang="ts">\nconst n: number = 1\n</script>\n',
      '<template><p /></template>\n<script setup lang="ts">\nimport b from \'./b\'\nconst n: number = 1\n</script>\n',
    ],
  ])('%s: %j', async (file, source, expected) => {
    expect((await inject(file, source)).text).toBe(expected)
    expect((await inject(file, expected)).text).toBe(expected)
  })

  test('an import of types does not stand in for one of values', async () => {
    const source = "import type b from './b'\n"
    expect((await inject('a.ts', source, "import './b'")).text).toBe(`${source}import './b'\n`)
    expect((await inject('a.ts', source)).notes[0]).toContain('already uses the name "b"')
  })

  test('adds only the names that are missing', async () => {
    const { text } = await inject('a.js', "import { a } from 'x'\n", "import { a, b } from 'x'")
    expect(text).toBe("import { a } from 'x'\nimport { b } from 'x'\n")
  })

  test.each([
    ['const b = 1\n', 'already uses the name "b"'],
    ['const = \n', 'syntax error'],
  ])('gives a manual step for %j', async (source, reason) => {
    const { text, notes } = await inject('a.js', source)
    expect(text).toBe(source)
    expect(notes).toEqual([expect.stringContaining(reason)])
    expect(notes[0]).toContain("import b from './b'")
  })
})

test.each([
  ["createApp(App).mount('#app')\n", "createApp(App).use(router).mount('#app')\n"],
  [
    "createApp(App)\n  .use(a)\n  .mount('#app')\n",
    "createApp(App)\n  .use(a)\n  .use(router)\n  .mount('#app')\n",
  ],
  [
    "const vm = createApp(App);\n// go\nvm.mount('#app');\n",
    "const vm = createApp(App);\nvm.use(router);\n// go\nvm.mount('#app');\n",
  ],
  [
    "const app = createApp(App)\nready().then(() => app.mount('#app'))\n",
    "const app = createApp(App)\napp.use(router)\nready().then(() => app.mount('#app'))\n",
  ],
  [
    'const app = createApp(App);\n(async () => app.mount(x))()\n',
    'const app = createApp(App);\napp.use(router);\n(async () => app.mount(x))()\n',
  ],
  ['createApp(App).use(router, { a }).mount(x)\n', 'createApp(App).use(router, { a }).mount(x)\n'],
])('injectAppUse: %j', async (source, expected) => {
  const use = (api, file) => api.injectAppUse(file, 'router')
  expect((await edited('m.js', source, use)).text).toBe(expected)
  expect((await edited('m.js', expected, use)).text).toBe(expected)
})

test('injectRootOptions goes before render', async () => {
  const source = "new Vue({\n\trender: (h) => h(App),\n}).$mount('#app')\n"
  const { text } = await edited('m.js', source, (api, file) => api.injectRootOptions(file, 'store'))
  expect(text).toBe("new Vue({\n\tstore,\n\trender: (h) => h(App),\n}).$mount('#app')\n")
})

test('wrapRootElement keeps StrictMode outermost', async () => {
  const source = 'root.render(\n  <StrictMode>\n    <App />\n  </StrictMode>,\n)\n'
  const { text } = await edited('m.tsx', source, (api, file) =>
    api.wrapRootElement(file, '<P a={1}>'),
  )
  expect(text).toBe(
    'root.render(\n  <StrictMode>\n    <P a={1}>\n      <App />\n    </P>\n  </StrictMode>,\n)\n',
  )
})

test('two apps in one file give a manual step, not a guess', async () => {
  const source = "createApp(A).mount('#a')\ncreateApp(B).mount('#b')\n"
  const { text, notes } = await edited('m.js', source, (api, file) => api.injectAppUse(file, 'x'))
  expect(text).toBe(source)
  expect(notes[0]).toMatch(/more than one createApp.*app\.use\(x\)/)
})

test.each([
  ['m.js', (api, file) => api.injectAppUse(file, 'x)'), 'the result would not parse'],
  ['m.cjs', (api, file) => api.injectImports(file, "import 'x'"), 'it is CommonJS'],
])('an edit that would break %s gives a manual step', async (file, use, reason) => {
  const source = "createApp(A).mount('#a')\n"
  expect(await edited(file, source, use)).toEqual({
    text: source,
    notes: [expect.stringContaining(reason)],
  })
})

test('a file in two encodings is refused, not garbled', async () => {
  const mixed = Buffer.concat([Buffer.from('café\n'), Buffer.from('dist\r\n', 'utf16le')])
  const append = (api, file) => api.tree.write(file, `${api.tree.read(file)}coverage\n`)
  await expect(edited('.gitignore', mixed, append)).rejects.toThrow(/\.gitignore is not.*mix/)
})

test('transformScript edits by position, in a Vue file too', async () => {
  const rename = (script, to) => {
    const { id } = script.ast.program.body[0].declarations[0]
    script.replace(id.start, id.end, to)
  }
  const source = '<template>a</template>\n<script>\nlet  a = 1 // a\n</script>\n'
  const { text } = await edited('A.vue', source, (api, file) =>
    api.transformScript(file, rename, 'b'),
  )
  expect(text).toBe('<template>a</template>\n<script>\nlet  b = 1 // a\n</script>\n')
})

test('an injection may be asked for before the file is written', async () => {
  const { files } = await generate((api) => {
    api.injectImports('a.js', "import './b'")
    api.tree.write('a.js', 'run()\n')
  })
  expect(files['a.js']).toBe("import './b'\nrun()\n")
})

test.each([
  [
    'UTF-16',
    Buffer.from('\uFEFFrun("é")\r\n', 'utf16le'),
    Buffer.from('\uFEFFimport \'b\'\r\nrun("é")\r\n', 'utf16le'),
  ],
  [
    'a code page',
    Buffer.from('run("é")\n', 'latin1'),
    Buffer.from('import \'b\'\nrun("é")\n', 'latin1'),
  ],
  ['a byte-order mark', Buffer.from('\uFEFFrun()\n'), Buffer.from("\uFEFFimport 'b'\nrun()\n")],
])('a file with %s keeps it', async (_, before, after) => {
  const { project } = await generate((api) => api.injectImports('a.js', "import 'b'"), {
    'a.js': before,
  })
  expect(project.disk.read('a.js')).toEqual(after)
})
