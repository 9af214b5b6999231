import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages } from '../../../e2e/harness/open-page.ts'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'
import { expectJsx, jsxDemo } from './jsx-demo.ts'
import {
  expectStyle,
  expectText,
  visitBuilt,
  visitServed,
} from '../../../e2e/harness/visit-page.ts'
import { expectStarterPage } from '../../../e2e/harness/starter-tests.ts'
import { BLOCKS_MARKUP, expectBlocks, styleBlocks } from './vue-blocks.ts'

afterAll(async () => {
  await closePages()
  await removeProjects()
})

const linkedVue2 = (engine, answers, files) =>
  generatedProject({ vue: { vueVersion: '2' }, ...answers }, { engine, files })

const BLOCKS = 'src/views/AboutView.vue'
const files = {
  ...jsxDemo(2),
  [BLOCKS]: `<script setup lang="ts">
import { ref } from 'vue'
import JsxDemo from '../JsxDemo'
import PlainChild from '../PlainChild.vue'
import PureChild from '../PureChild.vue'
import { word } from '../word'

const size = ref<string>('7px')
const count = ref(0)
</script>

<template>
  <div>
    <p id="scoped">{{ size.length }} {{ word }}</p>
    ${BLOCKS_MARKUP}
    <PlainChild /><PureChild text="pure" /><JsxDemo />
  </div>
</template>

${styleBlocks('..')}`,
  'src/word.ts': "export const word = 'first'\n",
  'src/external.css': '#external, #child { z-index: 4; }\n',
  'src/child.html': '<div><p id="child">{{ text }}</p></div>\n',
  'src/PlainChild.vue': `<script>
const Vue = require('vue').default
export default Vue.extend({ data: () => ({ text: 'options' }) })
</script>
<template src="./child.html"></template>
`,
  'src/PureChild.vue': `<template functional><p id="pure" :class="$style.a">{{ props.text }}</p></template>
<style module>.a { z-index: 5; }</style>
`,
}

async function expectWholeApp(page) {
  await expectStarterPage(page, 'app')
  await page.getByRole('link', { name: 'About' }).click()
  await expectText(page, '#scoped', '3 first')
  await expectText(page, '[aria-current=page]', 'About')
  await expectBlocks(page)
  await expectText(page, '#pure', 'pure')
  const layers = { pure: '5', child: 'auto' }
  for (const [id, value] of Object.entries(layers))
    await expectStyle(page, `#${id}`, 'zIndex', value)
  await expectJsx(page)
  // The count outlives its component, so it is in the store.
  await page.getByRole('link', { name: 'Home' }).click()
  await expectText(page, '.counter', 'Count is 1')
}

describe.each(ENGINES)('Vue 2.7 on %s', (engine) => {
  test('builds every kind of block, with the router and Vuex', async () => {
    const project = await linkedVue2(engine, { router: {}, store: { library: 'vuex' } }, files)
    await visitBuilt(project, expectWholeApp)
  })

  test('keeps state through edits of styles and a template, with Pinia', async () => {
    const project = await linkedVue2(engine, { router: {}, store: {} }, files)
    await visitServed(project, async (page) => {
      await expectWholeApp(page)
      await page.evaluate(() => (window.isSamePage = true))
      await page.getByRole('link', { name: 'About' }).click()
      await page.getByRole('button', { name: '0' }).click()
      project.editFile(BLOCKS, 'order: 1', 'order: 9')
      await expectStyle(page, '#scoped', 'order', '9')
      const renamed = project.read(BLOCKS).replace('.box { z-index: 2', '.fresh { z-index: 8')
      project.write({ [BLOCKS]: renamed.replace('$style.box', '$style.fresh') })
      await expectStyle(page, '#module', 'zIndex', '8')
      project.editFile(BLOCKS, '{{ count }}', 'Now {{ count }}')
      await expectText(page, 'button', 'Now 1')
      project.editFile(BLOCKS, 'ref(0)', 'ref(5)')
      await expectText(page, 'button', 'Now 5')
      project.editFile('src/word.ts', 'first', 'second')
      await expectText(page, '#scoped', '3 second')
      expect(await page.evaluate(() => window.isSamePage)).toBe(true)
    })
  })

  test('reports each mistake once, on its own line', async () => {
    const project = await linkedVue2(engine)
    project.editFile('src/components/ClickCounter.vue', 'ref(0)', 'ref(0 0)')
    project.editFile('src/components/WelcomePage.vue', '{{ name }}', '{{ name + }}')
    project.write({
      'src/App.vue': `${project.read('src/App.vue')}<style scoped>\np { color: red\n</style>\n`,
    })
    const { all } = await project.run(['build'])
    expect(all).toContain('src/components/ClickCounter.vue:4:21')
    expect(all).toMatch(/WelcomePage.vue:7:11\nAn expression/)
    expect(all).toContain('src/App.vue:11:1')
    expect(all).toContain('3 errors')
  })
})

test.for([
  ['2.4.4', /has 2\.4\.4[^]*vue@2\.7/],
  ['2.6.14', /-D @vue\/compiler-sfc@2\.7 vue-template-compiler@2\.6\.14/],
] as const)('Vue %s is refused with the command that makes it work', async ([version, hint]) => {
  const project = linkedProject({ plugins: ['vue'] })
  project.write({ 'node_modules/vue/package.json': { name: 'vue', version } })
  const { all, exitCode } = await project.run(['build'])
  expect(all).toMatch(hint)
  expect(exitCode).toBe(1)
})
