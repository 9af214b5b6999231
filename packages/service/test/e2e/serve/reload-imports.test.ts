import { afterEach, describe, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { installNode } from '../../../../e2e/harness/runtimes.js'
import { linkedVueCli } from '../../../../e2e/harness/linked-vue-cli.ts'

afterEach(removeProjects)

const LEAF = {
  esm: `export default 'v1'`,
  cjs: `module.exports = 'v1'`,
  ts: `export default 'v1' as string`,
  cts: `exports.word = 'v1' as string`,
  json: `{ "word": "v1" }`,
}

/** A folder whose `all` file exports the word of each leaf, in order. */
function scenario(
  dir: string,
  leaves: Record<string, string>,
  others: Record<string, string> = {},
) {
  const inDir = (files) => Object.entries(files).map(([name, text]) => [`${dir}/${name}`, text])
  return {
    files: Object.fromEntries([...inDir(leaves), ...inDir(others)]),
    leaves: inDir(leaves).map(([file]) => file),
  }
}

const IMPORTED = scenario(
  'imported',
  { 'a.mjs': LEAF.esm, 'b.cjs': LEAF.cjs, 'c.json': LEAF.json, 'd.js': LEAF.esm },
  {
    'all.mjs': `import a from './a.mjs'
      import b from './b.cjs'
      import c from './c.json' with { type: 'json' }
      import d from './d.js'
      export default [a, b, c.word, d]`,
  },
)
const TYPED = scenario(
  'typed',
  { 'a.ts': LEAF.ts, 'b.mts': LEAF.ts, 'c.cts': LEAF.cts },
  {
    'all.mjs': `import a from './a.ts'
      import b from './b.mts'
      import { word as c } from './c.cts'
      export default [a, b, c]`,
  },
)
const REQUIRED = scenario(
  'required',
  { 'a.cjs': LEAF.cjs, 'b.json': LEAF.json, 'c.mjs': LEAF.esm, 'd.mjs': LEAF.esm },
  {
    'via.mjs': `import path from 'node:path'
      import d from './d.mjs'
      export default path.basename(d)`,
    'all.cjs': `module.exports = [
      require('./a.cjs'), require('./b.json').word,
      require('./c.mjs').default, require('./via.mjs').default,
    ]`,
  },
)
const COMPUTED = scenario(
  'computed',
  { 'a.mjs': LEAF.esm, 'b.cjs': LEAF.cjs, 'c.json': LEAF.json },
  {
    'all.mjs': `import { createRequire } from 'node:module'
      const load = createRequire(import.meta.url)
      const words = []
      for (const name of ['a.mjs', 'b.cjs']) words.push((await import('./' + name)).default)
      export default [...words, load('./' + 'c.json').word]`,
  },
)
const SCENARIOS = [IMPORTED, TYPED, REQUIRED, COMPUTED]
const FILES = Object.assign({ 'src/main.js': '' }, ...SCENARIOS.map(({ files }) => files))

const print = (label: string, words: string) =>
  `console.log('${label}:', [${words}].join(' ') + '.')`
const IMPORT_ALL = `import imported from './imported/all.mjs'
  import typed from './typed/all.mjs'
  import required from './required/all.cjs'
  import computed from './computed/all.mjs'`
const PRINT_ALL = `${IMPORT_ALL}\n${print('words', '...imported, ...typed, ...required, ...computed')}`

/** Edits the files twice, and expects a restart to print every new value each time. */
async function expectNewValues(project, args: string[], scenarios = SCENARIOS) {
  const child = project.run(args)
  let output = ''
  child.all.on('data', (chunk) => (output += chunk))
  const leaves = scenarios.flatMap((each) => each.leaves)
  const expectWords = async (words: string[]) => {
    await expect.poll(() => output).toContain(`words: ${words.join(' ')}.`)
  }
  const compiled = () => expect.poll(() => output).toMatch(/Local:|Watching/)
  await expectWords(leaves.map(() => 'v1'))
  await compiled()

  // No restart follows the edit of a file whose path is computed, so those come first.
  for (const file of leaves.toReversed()) project.editFile(file, 'v1', 'v2')
  await expectWords(leaves.map(() => 'v2'))

  const deepest = 'required/d.mjs'
  project.editFile(deepest, 'v2', 'v3')
  await expectWords(leaves.map((file) => (file === deepest ? 'v3' : 'v2')))
  child.kill()
  expect((await child).all).not.toMatch(/warning|failed/i)
}

const SERVE = ['serve', '--port', '0']

describe.each([20, 22, 24, 26])('on Node %i, a restart reads anew what is loaded by', (major) => {
  const project = (files, manifest = {}) =>
    linkedProject({
      node: installNode(major),
      engine: 'rspack',
      manifest,
      files: { ...FILES, ...files },
    })

  test('tool.config.js', async () => {
    await expectNewValues(project({ 'tool.config.js': `${PRINT_ALL}\nexport default {}` }), SERVE)
  })

  test('tool.config.cjs', async () => {
    const config = `${print('words', `...require('./required/all.cjs')`)}
      module.exports = {}`
    await expectNewValues(project({ 'tool.config.cjs': config }), SERVE, [REQUIRED])
  })

  test('tool.config.ts, under build --watch', async () => {
    const files = { 'tool.config.ts': `${PRINT_ALL}\nexport default {} as object` }
    await expectNewValues(project(files), ['build', '--watch'])
  })

  test('a local plugin, in a package without a type', async () => {
    const files = {
      'tool.config.json': { plugins: ['./plugin.mjs'] },
      'plugin.mjs': `${PRINT_ALL}\nexport default () => {}`,
    }
    await expectNewValues(project(files, { type: undefined }), SERVE)
  })

  test('postcss.config.js', async () => {
    const files = {
      'src/main.js': `import './style.css'`,
      'src/style.css': 'a { color: red }',
      'postcss.config.js': `import imported from './imported/all.mjs'
        import required from './required/all.cjs'
        ${print('words', '...imported, ...required')}
        export default { plugins: [] }`,
    }
    await expectNewValues(project(files), SERVE, [IMPORTED, REQUIRED])
  })

  test('build.config.ts', async () => {
    const files = {
      ...FILES,
      'build.config.ts': `${PRINT_ALL}
        export default { plugins: [(api) => api.registerTask('web', { mode: 'none', entry: './src/main.js' })] }`,
    }
    const app = linkedProject({ node: installNode(major), plugins: ['build-scripts'], files })
    await expectNewValues(app, SERVE)
  })

  test.for([
    ['vue.config.mjs', `${PRINT_ALL}\nexport default {}`, SCENARIOS],
    [
      'vue.config.js',
      `module.exports = async () => {
        const { default: imported } = await import('./imported/all.mjs')
        ${print('words', `...imported, ...require('./required/all.cjs')`)}
        return {}
      }`,
      [IMPORTED, REQUIRED],
    ],
  ])('%s', async ([name, config, scenarios]) => {
    const files = { ...FILES, [name]: config }
    const app = linkedVueCli({
      node: installNode(major),
      engine: 'rspack',
      cli: 5,
      vue: '3',
      files,
    })
    await expectNewValues(app, SERVE, scenarios)
  })
})
