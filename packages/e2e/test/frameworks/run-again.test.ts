import { describe, expect, test } from 'vitest'
import { created } from '../../harness/memory-project.ts'

const ANSWERS = {
  babel: {},
  css: { preprocessor: 'sass' },
  eslint: { config: 'prettier' },
  playwright: {},
  pwa: {},
  router: {},
  store: {},
  vitest: {},
}
/** As for a plugin in a folder, whose code may have changed under the same version. */
const UNKNOWN_CODE = { loadsRecordedCode: () => false }

const LATER_FILES = {
  '.babelrc': '{}\n',
  '.eslintrc.json': '{}\n',
  '.prettierrc': '{}\n',
  browserslist: 'last 1 version\n',
  'e2e/app.spec.mjs': '// mine\n',
  'eslint.config.mjs': 'export default []\n',
  'playwright.config.ts': 'export default {}\n',
  'src/own.test.js': '// mine\n',
  'src/router.js': '// mine\n',
  'src/stores/cart.js': '// mine\n',
  'src/styles/own.scss': '// mine\n',
  'tool.config.ts': 'export default { additionalData: 1 }\n',
  'tsconfig.json': '{}\n',
  'vue.config.js': '// mine\n',
}

const HISTORIES = {
  'adds files that look like a setup': (project) => {
    for (const [file, text] of Object.entries(LATER_FILES)) project.write(file, text)
  },
  'renames every script': (project) => {
    for (const file of Object.keys(project.sources()).filter((name) => /\.jsx?$/.test(name))) {
      project.move(file, file.replace(/js(x?)$/, 'ts$1'))
    }
  },
}

describe.each([
  ['vue', true],
  ['react', false],
])('%s', (framework, useConfigFiles) => {
  test.each(Object.keys(HISTORIES))('no plugin changes a file after the user %s', async (name) => {
    const names = [framework, ...Object.keys(ANSWERS)]
    const project = await created(names, { useConfigFiles }, ANSWERS)
    HISTORIES[name](project)
    const before = project.sources()
    await project.invokeAll(names, ANSWERS)
    expect(project.sources()).toEqual(before)
    await project.invokeAll(names, ANSWERS, UNKNOWN_CODE)
    expect(project.sources()).toEqual(before)
  })
})

test('other answers reach a renamed config, and respect a later one', async () => {
  const project = await created(['vue', 'eslint'])
  project.move('eslint.config.js', 'eslint.config.mjs')
  project.write('.prettierrc', '{}\n')
  await project.add('eslint', { config: 'prettier' })
  expect(project.read('eslint.config.mjs')).toContain('prettier')
  expect(project.manifest().devDependencies).toHaveProperty(['@eslint/js'])
  expect([project.read('eslint.config.js'), project.read('.prettierrc.json')]).toEqual([
    undefined,
    undefined,
  ])
})

test('what a plugin took from a file stays when the user deletes that file', async () => {
  const project = await created(['vue'])
  const own = '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }\n'
  project.write('jsconfig.json', '{ "extends": "./paths.json" }\n')
  project.write('paths.json', own)
  await project.add('typescript')
  project.delete('paths.json')
  await project.add('typescript')
  expect(project.read('tsconfig.json')).toContain('./lib/*')
})

test('a plugin that was not installed when another came catches up', async () => {
  const project = await created(['vue', 'eslint'])
  await project.add('typescript', {}, { loadGenerator: async () => undefined })
  expect(project.read('eslint.config.js')).not.toContain('typescript-eslint')
  await project.add('eslint')
  expect(project.read('eslint.config.js')).toContain('typescript-eslint')
})

test('an entry that the user renamed is followed, through later plugins too', async () => {
  const project = await created(['vue', 'router'])
  project.move('src/main.js', 'src/main.ts')
  const before = project.sources()
  await project.add('store')
  await project.remove('store')
  expect(project.sources()).toEqual(before)
  await project.add('store')
  expect(await project.remove('router')).toEqual([])
  expect(project.read('src/main.ts')).toContain('pinia')
  expect(project.read('src/main.ts')).not.toContain('router')
})

test('remove names the files that still import what it takes out', async () => {
  const project = await created(['react', 'store'])
  project.edit('src/store/index.js', /$/, 'export const mine = 1\n')
  project.write('src/own.js', "// import 'react-redux'\nimport { a } from '@/store/counter'\n")
  expect((await project.remove('store')).at(-1).split('\n  ').slice(1)).toEqual([
    'src/own.js: @/store/counter',
    'src/store/index.js: @reduxjs/toolkit, react-redux, ./counter',
  ])
})

test('a file in which the user wrote types stays TypeScript when the plugin goes', async () => {
  const project = await created(['vue', 'router', 'typescript'])
  const [entry, counter] = ['src/main.ts', 'src/components/ClickCounter.vue']
  project.edit(entry, /$/, 'export type Id = string\n')
  // As JavaScript this parses too, and compares.
  project.edit(counter, 'ref(0)', 'ref<number>(0)')
  const before = [entry, counter].map(project.read)
  expect(await project.remove('typescript')).toContain(
    `Kept ${entry} as TypeScript, because you wrote types in it.`,
  )
  expect([entry, counter].map(project.read)).toEqual(before)
  expect(project.read('src/main.js')).toBeUndefined()
  expect(project.read('src/App.vue')).not.toContain('lang="ts"')

  await project.add('typescript')
  expect([entry, counter].map(project.read)).toEqual(before)
})
