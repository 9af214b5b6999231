import { describe, expect, test } from 'vitest'
import { created, memoryProject } from '../../harness/memory-project.ts'

const REACT_ENTRY = `import ReactDOM from "react-dom/client";
import App from "./App";

const root = ReactDOM.createRoot(document.getElementById("app"));
root.render(<App title="Shop" />);
`
const VUE_ENTRY = `import { createApp } from 'vue'
import App from './App.vue'

const app = createApp(() => <App />)

app.mount('#app')
`
const component = (attributes, code) =>
  `<script${attributes}>\n${code}\n</script>\n\n<template>\n  <p>Shop</p>\n</template>\n`
const OPTIONS = "export default { name: 'Shop' }"
const WITH_JSX = 'const Badge = () => <b>New</b>'
const PLAIN = "document.body.append('</b>')\n"

describe('adding TypeScript', () => {
  test.each([
    ['a rewritten entry', 'react', 'src/main.jsx', REACT_ENTRY, 'src/main.tsx', REACT_ENTRY],
    ['JSX in main.js', 'vue', 'src/main.js', VUE_ENTRY, 'src/main.tsx', VUE_ENTRY],
    ['markup in a string', 'rspack', 'src/main.js', PLAIN, 'src/main.ts', PLAIN],
    [
      'the Options API',
      'vue',
      'src/App.vue',
      component('', OPTIONS),
      'src/App.vue',
      component(' lang="ts"', OPTIONS),
    ],
    [
      'JSX in App.vue',
      'vue',
      'src/App.vue',
      component(' setup', WITH_JSX),
      'src/App.vue',
      component(' setup lang="tsx"', WITH_JSX),
    ],
    [
      'lang="jsx"',
      'vue',
      'src/App.vue',
      component(' setup lang="jsx"', WITH_JSX),
      'src/App.vue',
      component(' setup lang="tsx"', WITH_JSX),
    ],
  ])('converts %s, and removing it restores', async (_, plugin, file, text, target, expected) => {
    const project = await created([plugin])
    project.write(file, text)
    const before = project.sources()
    await project.add('typescript')
    expect(project.read(target)).toBe(expected)
    const after = project.sources()
    await project.add('typescript')
    expect(project.sources()).toEqual(after)

    await project.add('css')
    await project.remove('typescript')
    await project.remove('css')
    expect(project.sources()).toEqual(before)
  })

  test('keeps edits to the store, and the hooks that components call', async () => {
    const project = await created(['react', 'store'])
    project.edit('src/store/index.js', /$/, 'window.store = store\n')
    const before = project.sources()
    await project.add('typescript')
    expect(project.read('src/store/index.ts')).toMatch(/withTypes[^]*window\.store/)
    const counter = project.read('src/components/ClickCounter.tsx')
    expect(counter).toBe(before['src/components/ClickCounter.jsx'])
    await project.remove('typescript')
    expect(project.sources()).toEqual(before)
  })
})

test('removing TypeScript keeps typed code that clashes with the template', async () => {
  const project = await created(['react', 'typescript'])
  project.edit('src/main.tsx', "('app')!", "('shop') as HTMLElement")
  await project.add('css')
  const typed = project.read('src/main.tsx')
  expect(await project.remove('typescript')).toEqual([
    'Kept src/main.tsx as TypeScript, because you wrote types in it.',
  ])
  expect([project.read('src/main.tsx'), project.read('src/main.jsx')]).toEqual([typed, undefined])
  await project.add('css', { preprocessor: 'less' })
  expect(project.read('src/main.tsx')).toBe(typed.replace('main.scss', 'main.less'))
})

test('removing the store does not call the restored counter kept', async () => {
  const project = await created(['vue', 'store'])
  expect(await project.remove('store')).toEqual([])
})

test.each([
  ['echo "Error: no test specified" && exit 1', 'tool-service test'],
  ['mocha', 'mocha'],
])('with Vitest, the test script %j becomes %j', async (own, expected) => {
  const project = memoryProject({ 'package.json': JSON.stringify({ scripts: { test: own } }) })
  await project.add('vitest')
  expect(project.manifest().scripts.test).toBe(expected)
  await project.remove('vitest')
  expect(project.manifest().scripts).toEqual({ test: own })
})

test('the store takes over a counter that was only reformatted, and gives it back', async () => {
  const project = await created(['vue'])
  project.edit('src/components/ClickCounter.vue', "'vue'", '"vue";')
  const before = project.sources()
  await project.add('store')
  expect(project.read('src/components/ClickCounter.vue')).toContain('useCounterStore')
  await project.remove('store')
  expect(project.sources()).toEqual(before)
})
