import { describe, expect, test } from 'vitest'
import { created, memoryProject } from '../../harness/memory-project.ts'
import { AWKWARD_NAME } from '../../harness/starter-tests.ts'

const subsets = ([first, ...rest]) =>
  first ? subsets(rest).flatMap((set) => [set, [first, ...set]]) : [[]]
const EXTRAS = ['typescript', 'eslint', 'rspack']
const COMBINATIONS = [
  ...subsets(EXTRAS),
  ...['vue', 'react'].flatMap((name) => [
    ...subsets(['typescript', 'router', 'store']).map((others) => [name, ...others]),
    [name, 'eslint', 'rspack'],
    [name, ...EXTRAS, 'router'],
  ]),
].filter((names) => names.length > 0)

describe.each([false, true])('with bare: %s', (bare) => {
  test.each(COMBINATIONS.map((names) => [names]))(
    '%j: add and remove match create',
    async (all) => {
      const whole = (await created(all, { bare })).sources()
      for (const name of all) {
        if (/router|store/.test(all.join()) && ['vue', 'react'].includes(name)) continue
        const others = all.filter((other) => other !== name)
        const project = await created(others, { bare })
        const before = project.sources()
        expect(await project.add(name), `messages of add ${name}`).toEqual([])
        expect(project.sources(), `add ${name}`).toEqual(whole)
        await project.add(name)
        expect(project.sources(), `add ${name} again`).toEqual(whole)
        await project.remove(name)
        expect(project.sources(), `remove ${name}`).toEqual(before)
      }
    },
  )
})

describe('a new project', () => {
  test('has a dev server and an alias config to suit its plugins', async () => {
    const plain = await created([])
    expect(plain.manifest().devDependencies).toHaveProperty('webpack-dev-server')
    expect(JSON.parse(plain.read('jsconfig.json')).compilerOptions.paths).toHaveProperty('@/*')

    const full = await created(['rspack', 'typescript'])
    expect(Object.keys(full.manifest().devDependencies)).toEqual(['typescript'])
    expect(full.read('jsconfig.json')).toBeUndefined()
  })

  test('keeps browserslist where the user chose', async () => {
    const apart = await created([], { useConfigFiles: true })
    const inside = await created([], { useConfigFiles: false })
    expect(apart.manifest()).not.toHaveProperty('browserslist')
    expect(apart.read('.browserslistrc').trim()).toBe(inside.manifest().browserslist[0])
  })

  test.each([
    [[], ['src/main.js']],
    [['vue'], ['src/App.vue', 'src/main.js']],
    [['react'], ['src/App.jsx', 'src/main.jsx']],
  ])('with %j has no starter content when bare', async (names, expected) => {
    const files = Object.keys((await created(names, { bare: true })).sources())
    expect(files.filter((file) => file.startsWith('src/')).sort()).toEqual(expected)
  })

  test('knows Vue 2 by the answer when the range has no number', async () => {
    const project = memoryProject({ 'package.json': '{ "dependencies": { "vue": "catalog:" } }' })
    await project.create(['vue', 'typescript', 'eslint', 'router'], { vue: { vueVersion: '2' } })
    expect(project.read('tsconfig.json')).toContain('"target": 2.7')
    expect(project.read('eslint.config.js')).toContain('vue2-essential')
    expect(project.manifest().dependencies['vue-router']).toMatch(/^\^3/)
  })

  test.each(['vue', 'react'])('of %s holds its name only in the pages', async (framework) => {
    const names = [
      framework,
      ...EXTRAS,
      ...'router store css babel pwa vitest playwright'.split(' '),
    ]
    const plain = (await created(names)).sources()
    const awkward = (await created(names, { projectName: AWKWARD_NAME })).sources()
    // The builds of vue.test.ts and react.test.ts show that it stays text in them.
    expect(
      Object.keys(awkward)
        .filter((file) => awkward[file] !== plain[file])
        .sort(),
    ).toEqual(['public/index.html', expect.stringContaining('src/components/WelcomePage.')])
  })
})

describe('a project that was set up by hand', () => {
  const manifest = {
    name: 'theirs',
    scripts: { build: 'make', lint: 'eslint src', typecheck: 'tsc -b' },
    dependencies: { vue: '^3.2.0', 'vue-router': '^4.0.0' },
    devDependencies: { eslint: '^8.57.0', typescript: '^5.4.0' },
    browserslist: ['last 1 chrome version'],
  }
  const OWN = {
    'src/main.js': "import { createApp } from 'vue'\n\ncreateApp({}).mount('#root')\n",
    'src/App.vue': '<template><router-view /></template>\n',
    'src/router.js': 'export default []\n',
    'tsconfig.json': '{ /* mine */ }\n',
    '.eslintrc.json': '{}\n',
    '.gitignore': 'out\n',
  }

  test('keeps its files, scripts and versions', async () => {
    const project = memoryProject({ ...OWN, 'package.json': JSON.stringify(manifest) })
    for (const name of ['service', 'vue', 'router', 'typescript', 'eslint']) await project.add(name)
    expect(project.sources()).toEqual({ ...OWN, 'package.json': expect.any(String) })
    expect(project.manifest()).toMatchObject(manifest)
    expect(project.manifest()).not.toHaveProperty('type')
  })

  test.each([
    ['vue', 'src/App.vue'],
    ['react', 'src/App.jsx'],
  ])('is told how to start %s from its own entry', async (name, app) => {
    const project = memoryProject({ 'package.json': '{}', 'src/index.js': 'alert(1)\n' })
    expect(await project.add(name)).toEqual([expect.stringContaining('Kept src/index.js')])
    await project.add('eslint')
    expect(project.read('src/index.js')).toBe('alert(1)\n')
    const added = [app, 'eslint.config.mjs', 'package.json', 'src/index.js']
    expect(Object.keys(project.sources()).sort()).toEqual(added.sort())
  })
})
