import path from 'node:path'
import { ESLint } from 'eslint'
import { afterAll, describe, expect, test } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { createSandbox } from '../../../e2e/harness/sandbox.js'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'

const sandbox = createSandbox()
afterAll(removeProjects)
afterAll(() => sandbox.remove())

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
  'only TypeScript': { typescript: {} },
}

const generate = (config, answers, settings) =>
  generatedProject(
    { ...answers, eslint: { config, lintOn: ['save', 'commit'] } },
    { engine: 'rspack', ...settings },
  )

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

test('React gets the rules of hooks', async () => {
  const { root, write } = await generate('recommended', { react: {} })
  const hook = 'export const A = ({ on }) => <p id={on && useId()} />'
  write({ 'src/A.jsx': `import { useId } from 'react'\n${hook}` })
  expect(await problems(root)).toEqual([expect.stringContaining('react-hooks/rules-of-hooks')])
})

test.each([
  ['vue', { typescript: {}, router: {} }],
  ['react', { typescript: {}, router: {} }],
  ['vue', { router: { history: false } }],
  ['react', { router: { history: false } }],
])('a bare %s project with %j is formatted too', async (framework, more) => {
  const plugins = { [framework]: {}, ...more, store: {}, css: {}, ...COMMON }
  const { root } = await generate('prettier', plugins, { bare: true })
  expect(await problems(root)).toEqual([])
})

test('what eject writes passes the rules', async () => {
  const { root, read } = await generate('standard', { pwa: {} })
  await sandbox.tool(['eject', '--no-install', '--yes'], { cwd: root })
  expect(read('config/service-worker.mjs')).toContain("from 'workbox-precaching'")
  expect(await problems(root)).toEqual([])
})
