import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { cachedApp, component, digests, picture, wasReused, type Project } from './cached-app.ts'

afterAll(removeProjects)

type Change = (project: Project, word: string, env: Record<string, string>) => void

const SEED = Number(process.env.CACHE_SEED ?? 7)

function rewriteInPlace(project: Project, file: string, text: string) {
  const { atime, mtimeMs } = fs.statSync(project.resolve(file))
  project.write({ [file]: text })
  fs.utimesSync(project.resolve(file), atime, mtimeMs / 1000)
}

/** The cache outlives these. */
const EDITS: Record<string, Change> = {
  script: (p, word) => p.write({ 'src/word.js': `export const word = '${word}'` }),
  styles: (p, word) => p.write({ 'src/a.module.css': `.${word} { color: red }` }),
  asset: (p, word) => p.write({ 'src/logo.svg': picture(word) }),
  types: (p, word) => p.write({ 'src/props.ts': `export interface Props { ${word}: number }` }),
  component: (p, word) =>
    p.exists('src/Card.vue')
      ? p.write({ 'src/Card.vue': component(word) })
      : p.write({ 'src/Card.tsx': `export default () => <b>${word}</b>` }),
  'added and deleted file': (p, word) => {
    fs.rmSync(p.resolve(`src/parts/${p.list('src/parts')[0]}`))
    p.write({ [`src/parts/${word}.js`]: `export default '${word}'` })
  },
  'undeclared input of a loader': (p, word, env) => {
    p.write({ 'undeclared.txt': word })
    env.TERM_NOTE = word
  },
}

/** One at a time, since a miss that one of them causes would hide the next. */
const UPHEAVALS: Record<string, Change> = {
  'same size and time': (p, word) =>
    rewriteInPlace(p, 'src/late.js', p.read('src/late.js').replace(/\w{5}(?= = word)/, word)),
  'patched package': (p, word) =>
    p.write({ 'node_modules/dep/index.js': `exports.dep = '${word}'` }),
  'shadowing file': (p, word) => p.write({ 'src/word.ts': `export const word = '${word}'` }),
  'import of the config': (p, word) => p.write({ 'settings.js': `export const label = '${word}'` }),
  'env file': (p, word) => p.write({ '.env': `TOOL_APP_X=${word}` }),
  shell: (_, word, env) => void (env.TOOL_APP_X = word),
  browserslist: (p) => p.write({ '.browserslistrc': 'chrome 60' }),
  'linked package': (p, word) => {
    p.write({
      'linked/package.json': { name: 'dep' },
      'linked/index.js': `export const dep = '${word}'`,
    })
    fs.rmSync(p.resolve('node_modules/dep'), { recursive: true })
    fs.symlinkSync(p.resolve('linked'), p.resolve('node_modules/dep'), 'junction')
  },
}

function createRandom(seed: number) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  return {
    word: () => Array.from({ length: 5 }, () => 'bcdfghklmn'[Math.floor(next() * 10)]).join(''),
    shuffle: <T>(items: T[]) =>
      items
        .map((item) => ({ item, place: next() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  }
}

test.each([
  ['rspack', 'react'],
  ['rspack', 'vue'],
  ['webpack', 'react'],
  ['webpack', 'vue'],
] as const)(
  'after edits, a cached build equals a clean one on %s with %s',
  async (engine, framework) => {
    const project = cachedApp(framework, { engine })
    const random = createRandom(SEED + engine.length * 1000 + framework.length * 77)
    const env: Record<string, string> = {}
    expect(wasReused((await project.build()).stdout)).toBe(false)

    // An edit of a Vue component would hide one of the types that it imports.
    const { types, ...rest } = EDITS
    const others = random.shuffle(Object.entries(rest))
    for (const round of framework === 'vue' ? [others, [['types', types]]] : [others]) {
      const names = `seed ${SEED}: ${round.map(([name]) => name).join(', ')}`
      for (const [, change] of round) change(project, random.word(), env)
      expect(wasReused((await project.build([], env)).stdout), names).toBe(true)
      expect(wasReused((await project.build([], { ...env, CLEAN: '1' })).stdout)).toBe(false)
      expect(digests(project, 'dist'), names).toEqual(digests(project, 'clean'))
    }
  },
)

test.each(ENGINES)('after any other change, a build on %s starts clean', async (engine) => {
  const project = cachedApp(undefined, { engine })
  const random = createRandom(SEED)
  const env: Record<string, string> = {}
  await project.build()
  for (const [name, change] of Object.entries(UPHEAVALS)) {
    const word = random.word()
    change(project, word, env)
    expect(wasReused((await project.build([], env)).stdout), name).toBe(false)
    const scripts = project.list().filter((file) => file.endsWith('.js'))
    const code = scripts.map((file) => project.read(`dist/${file}`)).join()
    if (name !== 'browserslist') expect(code, name).toContain(word)
  }
  // The misses above mean something only if a cache was there to be used.
  expect(wasReused((await project.build([], env)).stdout)).toBe(true)
  await project.build([], { ...env, CLEAN: '1' })
  expect(digests(project, 'dist')).toEqual(digests(project, 'clean'))
})
