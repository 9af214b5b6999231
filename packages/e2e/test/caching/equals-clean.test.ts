import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { removeProjects } from '../../harness/linked-project.ts'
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

// The keys are made in the same way for both engines, so the faster one takes most upheavals.
test.each([
  ['rspack', 'react', 8],
  ['rspack', 'vue', 0],
  ['webpack', 'react', 2],
  ['webpack', 'vue', 0],
] as const)(
  'a cached build equals a clean one on %s with %s',
  { timeout: 300_000 },
  async (engine, framework, upheavals) => {
    const project = cachedApp(framework, { engine })
    const random = createRandom(SEED + engine.length * 1000 + framework.length * 77)
    const env: Record<string, string> = {}
    expect(wasReused((await project.build()).stdout)).toBe(false)

    // An edit of the component would hide one of the types that it imports.
    const { component: ofComponent, types: ofTypes, ...rest } = EDITS
    const others = random.shuffle(Object.entries(rest))
    const rounds = [
      [['component', ofComponent], ...others.slice(0, 2)],
      [['types', ofTypes], ...others.slice(2)],
      ...random.shuffle(Object.entries(UPHEAVALS).slice(0, upheavals)).map((entry) => [entry]),
    ] as [string, Change][][]
    for (const [index, round] of rounds.entries()) {
      const names = `seed ${SEED}: ${round.map(([name]) => name).join(', ')}`
      for (const [, change] of round) change(project, random.word(), env)
      const { stdout } = await project.build([], env)
      const clean = await project.build([], { ...env, CLEAN: '1' })
      expect(wasReused(clean.stdout)).toBe(false)
      expect(digests(project, 'dist'), names).toEqual(digests(project, 'clean'))
      if (index < 2) expect(wasReused(stdout), names).toBe(true)
    }
  },
)
