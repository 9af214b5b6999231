import { describe, expect, test } from 'vitest'
import { created, memoryProject } from '../../e2e/harness/memory-project.ts'

async function withFramework(name, answers) {
  const project = await created([])
  await project.add(name, answers)
  return project
}

describe.each([
  ['vue', {}, {}, { pinia: '^4.1.0' }, 'app.use(pinia)'],
  ['vue', {}, { library: 'vuex' }, { vuex: '^4.1.0' }, 'app.use(store)'],
  ['vue', { vueVersion: '2' }, {}, { pinia: '^2.3.1' }, '  pinia,\n'],
  ['vue', { vueVersion: '2' }, { library: 'vuex' }, { vuex: '^3.6.2' }, '  store,\n'],
  ['react', {}, {}, { 'react-redux': '^9.3.0' }, '<Provider store={store}>'],
])('%s %j with the store %j', (framework, version, answers, packages, setup) => {
  const find = (project, stem) => Object.keys(project.sources()).find((f) => f.startsWith(stem))
  const counterOf = (project) => find(project, 'src/components/ClickCounter.')

  test('connects the counter, and an edit of it outlives other plugins', async () => {
    const project = await withFramework(framework, version)
    const before = project.sources()
    expect(await project.add('store', answers)).toEqual([])
    expect(project.manifest().dependencies).toMatchObject(packages)
    expect(project.read(find(project, 'src/main.'))).toContain(setup)
    project.edit(counterOf(project), 'Count is', 'Clicks:')
    await project.add('typescript')
    await project.add('router')
    expect(project.read(counterOf(project))).toMatch(/\.\.\/store[^]*Clicks:/)
    await project.remove('router')
    await project.remove('typescript')
    project.edit(counterOf(project), 'Clicks:', 'Count is')
    await project.remove('store')
    expect(project.sources()).toEqual(before)
  })

  test('leaves an edited counter alone', async () => {
    const project = await withFramework(framework, version)
    project.edit(counterOf(project), '(0)', '(10)')
    const mine = project.read(counterOf(project))
    expect(await project.add('store', answers)).toEqual([expect.stringContaining('as you edited')])
    await project.add('store', answers)
    await project.add('typescript')
    expect(project.read(counterOf(project)).replace(' lang="ts"', '')).toBe(mine)
  })
})

test('a project keeps its own store and version', async () => {
  const own = {
    'src/main.js': "import Vue from 'vue'\nimport store from './store'\n\nnew Vue({ store })\n",
    'src/store.js': 'export default {}\n',
  }
  const dependencies = { vue: '^2.7.0', vuex: '^3.1.0' }
  const project = memoryProject({ ...own, 'package.json': JSON.stringify({ dependencies }) })
  await project.add('vue')
  expect(await project.add('store', { library: 'vuex' })).toEqual([
    expect.stringContaining('src/store.js'),
  ])
  expect(project.sources()).toEqual({ ...own, 'package.json': expect.any(String) })
  expect(project.manifest().dependencies).toEqual(dependencies)
})

test('the store needs a framework', async () => {
  await expect(created(['store'])).rejects.toMatchObject({ code: 'NO_FRAMEWORK' })
})
