import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { listFailingFiles } from '../../src/generator/list-failing-files.ts'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { created, memoryProject } from '../../../e2e/harness/memory-project.ts'

afterAll(removeProjects)

const UNTYPED = 'export const add = (a, b) => a + b\r\n'

test('converts by content, leaves what must stay, and restores all on removal', async () => {
  const staying = {
    'src/logo.png': Buffer.from([0x89, 0x50, 0, 0xff]),
    'src/latin.js': Buffer.from("export default 'caf\xe9'", 'latin1'),
    'src/wide.js': Buffer.from("\uFEFFexport default 'café'", 'utf16le'),
    'src/Latin.vue': Buffer.from("<script>export default 'caf\xe9'</script>", 'latin1'),
    'src/gbk.txt': Buffer.from([0xcf, 0xee, 0xc4, 0xbf, 13, 10]),
    'src/common.js': 'module.exports = 1',
    'src/broken.js': 'const = 1',
    'src/twin.js': 'export default 1',
    'src/twin.ts': 'export default 2',
    'src/server.js': "import './shared'",
    'src/shared.js': 'export {}',
    'src/worklet.js': 'run()',
    'src/locales/de.js': 'export default {}',
    'src/icons/a.js': 'export default {}',
    'src/Plain.vue': '<!-- <script> --><template><p /></template>',
  }
  const app = [
    "new URL('./worklet.js', import.meta.url)",
    "new Worker(new URL('./worker.js', import.meta.url))",
    'import(`./locales/${name}.js`)',
    "require.context('./icons', false, /\\.js$/)",
  ].join('\n')
  const project = memoryProject({
    ...staying,
    'package.json': '{\n  "scripts": { "api": "node src/server.js" }\n}\n',
    'tool.config.js': "export default { entry: './src/app.js' }\n",
    'src/app.js': app,
    'src/worker.js': UNTYPED,
    'src/markup.js': "export default '<b>x</b>' // <i />",
    'src/View.js': 'export default () => <></>',
    'src/Empty.jsx': 'export {}',
    'src/Two.vue': '<script>\nexport default {}\n</script>\n<script setup>\n</script>\n',
    'src/Jsx.vue': '<script>\nexport default { render: () => <p /> }\n</script>\n',
  })
  const [before, bytes] = [project.sources(), project.bytes()]
  const messages = (await project.add('typescript')).join('\n')
  const { 'tsconfig.json': _, 'untyped-files.txt': list, ...after } = project.sources()
  expect(after).toEqual({
    ...Object.fromEntries(Object.keys(staying).map((file) => [file, before[file]])),
    'package.json': expect.stringContaining('node src/server.js'),
    'tool.config.js': "export default { entry: './src/app.ts' }\n",
    'src/app.ts': app,
    'src/worker.ts': UNTYPED,
    'src/markup.ts': before['src/markup.js'],
    'src/View.tsx': before['src/View.js'],
    'src/Empty.tsx': 'export {}',
    'src/Two.vue':
      '<script lang="ts">\nexport default {}\n</script>\n<script setup lang="ts">\n</script>\n',
    'src/Jsx.vue': expect.stringContaining('<script lang="tsx">'),
  })
  for (const [file, content] of Object.entries(staying)) {
    expect(project.bytes()[file], file).toEqual(Buffer.from(content))
  }
  expect(list.match(/^src\//gm)).toHaveLength(7)
  expect(messages).toContain('src/latin.js: it is not UTF-8')

  await project.remove('typescript')
  expect(project.bytes()).toEqual(bytes)
})

test('in a generated project, edits survive the way there and back', async () => {
  const project = memoryProject({ 'package.json': '{}\n', 'src/sum.js': UNTYPED })
  await project.create(['vue'])
  project.edit('src/main.js', "app.mount('#app')", "app.mount('#mine')")
  const before = project.sources()
  await project.add('typescript')
  expect(project.read('src/main.ts')).toContain('#mine')

  project.edit('src/sum.ts', 'a + b', 'b + a')
  await project.add('router')
  await project.remove('router')
  await project.remove('typescript')
  expect(project.sources()).toEqual({ ...before, 'src/sum.js': UNTYPED.replace('a + b', 'b + a') })
})

test('paths added to the generated jsconfig move to the tsconfig', async () => {
  const project = await created(['react'])
  project.edit('jsconfig.json', '"@/*"', '"~/*": ["./lib/*"],\n      "@/*"')
  await project.add('typescript')
  expect(JSON.parse(project.read('tsconfig.json')).compilerOptions.paths['~/*']).toEqual([
    './lib/*',
  ])
  expect(project.read('jsconfig.json')).toBeUndefined()
  await project.remove('typescript')
  expect(project.read('jsconfig.json')).toContain('"~/*": ["./lib/*"]')
})

const JSCONFIG = '{\n  "compilerOptions": { "paths": { "é/*": ["./lib/*"] } }\n}\n'

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${JSCONFIG.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${JSCONFIG}`, 'utf16le')],
  ['a comment in a code page', Buffer.from(`// é\n${JSCONFIG.replace('é', '\\u00e9')}`, 'latin1')],
  ['backslashes', JSCONFIG.replace('./lib/*', String.raw`.\\lib\\*`)],
  ['the configDir variable', JSCONFIG.replace('./lib', '${configDir}/lib')],
])('a jsconfig with %s gives the same paths', async (_, content) => {
  const project = memoryProject({ 'package.json': '{}', 'jsconfig.json': content })
  await project.add('typescript')
  expect(JSON.parse(project.read('tsconfig.json')).compilerOptions.paths['é/*']).toEqual([
    './lib/*',
  ])
})

test('a jsconfig with paths in a code page is refused', async () => {
  const files = { 'package.json': '{}', 'jsconfig.json': Buffer.from(JSCONFIG, 'latin1') }
  await expect(memoryProject(files).add('typescript')).rejects.toThrow('jsconfig.json is not UTF-8')
})

test('Vue 2 gets its own checker settings', async () => {
  const project = await created(['typescript'], { bare: true })
  await project.add('vue', { vueVersion: '2' })
  const { compilerOptions, vueCompilerOptions } = JSON.parse(project.read('tsconfig.json'))
  expect(vueCompilerOptions).toEqual({ target: 2.7 })
  expect(compilerOptions).not.toHaveProperty('jsxImportSource')
})

test('untyped code still builds, and other files are checked strictly', async () => {
  const source = memoryProject({
    'package.json': '{}',
    'jsconfig.json': `{ // Mine
      "compilerOptions": { "baseUrl": "src", "paths": { "#lib/*": ["lib/*"], }, } }`,
    'src/index.js': `import { add } from '#lib/add.js'\nimport word from 'lib/word'
      import unused from './effect'
      document.title = add(word, 1)`,
    'src/effect.js': "export default console.log('side effect')",
    'src/lib/add.js': UNTYPED,
    'src/lib/word.js': "export default 'converted'",
  })
  await source.add('typescript')
  const { 'package.json': _, ...files } = source.sources()
  const setup = { engine: 'rspack', plugins: ['typescript'], libraries: ['typescript'], files }
  const project = linkedProject(setup)
  expect((await project.build()).all).toContain('2 type errors remain')
  const script = project.list().find((file) => file.endsWith('.js'))
  expect(project.read(`dist/${script}`)).toContain('side effect')

  project.write({ 'src/new.ts': UNTYPED })
  const { all, exitCode } = await project.run(['build'])
  expect(exitCode).toBe(1)
  expect(all).toContain('Found 2 type errors.\n\nsrc/new.ts:1')

  await listFailingFiles({
    hasPlugin: () => false,
    resolve: (file = '') => project.resolve(file),
    tree: { read: (file) => fs.readFileSync(project.resolve(file), 'utf8') },
    exitLog() {},
  })
  expect(project.read('untyped-files.txt')).toBe(`${files['untyped-files.txt']}src/new.ts\n`)
})
