import fs from 'node:fs'
import path from 'node:path'
import { ESLint } from 'eslint'
import { afterAll, describe, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../harness/linked-project.ts'
import { createSandbox } from '../../harness/sandbox.js'
import { created } from '../frameworks/memory-project.ts'

const sandbox = createSandbox()
afterAll(removeProjects)
afterAll(() => sandbox.remove())

const PACKAGES = path.resolve(import.meta.dirname, '../../..')
const COMMON = { babel: {}, vitest: {}, playwright: {}, pwa: {} }

const PROJECTS = {
  'Vue with TypeScript': { typescript: {}, vue: {}, router: {}, store: {}, css: {} },
  'Vue with Vuex': {
    vue: {},
    router: {},
    store: { library: 'vuex' },
    css: { preprocessor: 'less' },
  },
  'Vue 2': { vue: { vueVersion: '2' }, router: {}, store: {}, css: { preprocessor: 'stylus' } },
  'Vue 2 with TypeScript': { typescript: {}, vue: { vueVersion: '2' }, store: { library: 'vuex' } },
  'React with TypeScript': { typescript: {}, react: {}, router: {}, store: {} },
  React: { react: {}, store: {}, css: { preprocessor: 'tailwind' } },
  'no framework': { css: {} },
}

/** Writes a generated project beside links to the lint packages that it asks for. */
async function generate(config, plugins, settings) {
  const memory = await created([], settings)
  for (const [name, answers] of Object.entries(plugins)) await memory.add(name, answers)
  await memory.add('eslint', { config, lintOn: ['save', 'commit'] })
  const app = linkedProject({ plugins: ['eslint', 'pwa'], engine: 'rspack' })
  const { 'package.json': manifest, ...sources } = memory.sources()
  app.write(sources)
  for (const name of Object.keys(JSON.parse(manifest).devDependencies)) {
    const target = path.join(PACKAGES, 'plugin-eslint/node_modules', name)
    if (name.startsWith('@tool/') || !fs.existsSync(target)) continue
    fs.mkdirSync(path.dirname(app.resolve(`node_modules/${name}`)), { recursive: true })
    fs.symlinkSync(fs.realpathSync(target), app.resolve(`node_modules/${name}`), 'junction')
  }
  return app
}

async function problems(root, pattern = '.') {
  // The parser would take each config that this process loaded for a possible root.
  const overrideConfig = { languageOptions: { parserOptions: { tsconfigRootDir: root } } }
  const results = await new ESLint({ cwd: root, overrideConfig }).lintFiles([pattern])
  return results.flatMap(({ filePath, messages }) =>
    messages.map((it) => `${path.relative(root, filePath)}:${it.line} ${it.ruleId} ${it.message}`),
  )
}

describe.each([
  ['recommended', ['no-undef']],
  ['standard', ['no-undef', 'eqeqeq', '@stylistic/quotes', '@stylistic/semi']],
  ['prettier', ['no-undef', 'prettier/prettier']],
])('%s', (config, rules) => {
  test.each(Object.keys(PROJECTS))('all that is generated for %s is clean', async (name) => {
    const { root, write } = await generate(config, { ...PROJECTS[name], ...COMMON })
    write({ 'playwright-report/a.js': '(', 'test-results/a.js': '(', 'coverage/a.js': '(' })
    expect(await problems(root)).toEqual([])
    write({ 'src/bad.js': 'export const a = b == "c";\n' })
    const found = (await problems(root, 'src/bad.js')).map((text) => text.split(' ')[1])
    expect(found.sort()).toEqual(rules.toSorted())
  })
})

test('Vue 2 gets the Vue 2 rules', async () => {
  const { root, write } = await generate('recommended', { vue: { vueVersion: '2' } })
  write({ 'src/TwoRoots.vue': '<template><p /><p /></template>' })
  expect(await problems(root)).toEqual([expect.stringContaining('no-multiple-template-root')])
})

test.each(['vue', 'react'])('a bare %s project is formatted too', async (framework) => {
  const plugins = { typescript: {}, [framework]: {}, router: {}, store: {}, css: {}, ...COMMON }
  const { root } = await generate('prettier', plugins, { bare: true })
  expect(await problems(root)).toEqual([])
})

test('what eject writes passes the rules', async () => {
  const { root, read } = await generate('standard', {})
  await sandbox.tool(['eject', '--no-install', '--yes'], { cwd: root })
  expect(read('config/service-worker.mjs')).toContain("from 'workbox-precaching'")
  expect(await problems(root)).toEqual([])
})
