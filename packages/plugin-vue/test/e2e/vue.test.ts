import { afterAll, describe, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages } from '../../../e2e/harness/open-page.ts'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'
import { expectJsx, jsxDemo } from './jsx-demo.ts'
import {
  expectStyle,
  expectText,
  visitBuilt,
  visitServed,
} from '../../../e2e/harness/visit-page.ts'
import { expectStarterPage, testStarters } from '../../../e2e/harness/starter-tests.ts'
import { BLOCKS_MARKUP, expectBlocks, styleBlocks } from './vue-blocks.ts'

afterAll(closePages)
afterAll(removeProjects)

testStarters('vue')

test('Vuex passes the type check and holds the count', async () => {
  const answers = { vue: {}, typescript: {}, store: { library: 'vuex' } }
  const project = await generatedProject(answers, { engine: 'rspack' })
  await visitBuilt(project, (page) => expectStarterPage(page, 'app'))
})

const files = {
  ...jsxDemo(3),
  'src/App.vue': `<script setup lang="ts">
import { defineCustomElement, ref } from 'vue'
import Badge from './Badge.ce.vue'
import JsxDemo from './JsxDemo'
import PlainChild from './PlainChild'
import TypedChild from './TypedChild.vue'
import type { Size } from './size'

customElements.define('x-badge', defineCustomElement(Badge))
const size = ref<Size>('7px')
const count = ref(0)
</script>

<template>
  <p id="scoped">{{ (size as string).length }}</p>
  ${BLOCKS_MARKUP}
  <component is="x-badge" />
  <PlainChild />
  <JsxDemo />
  <TypedChild first="a" second="b" />
</template>

${styleBlocks('.')}`,
  'src/size.ts': 'export type Size = `${number}px`\n',
  'src/props.ts': 'export interface Props { first: string }\n',
  'src/TypedChild.vue': `<script setup lang="ts">
import type { Props } from './props'
defineProps<Props>()
</script>
<template><p id="props">{{ Object.keys($props).join() }}</p></template>
`,
  'src/external.css': '#external { z-index: 4; }\n',
  'src/Badge.ce.vue': '<template><i id="badge" /></template><style>i { z-index: 5; }</style>\n',
  'src/PlainChild.vue': `<script>
export default { data: () => ({ text: 'options' }) }
</script>
<template><div><p id="child">{{ text }}</p></div></template>
`,
  // Doubles each z-index, so a block that skips PostCSS or passes it twice is noticed.
  'postcss.config.js': `const double = (rule) => void (rule.value = String(rule.value * 2))
export default { plugins: [{ postcssPlugin: 'x', Once: (root) => root.walkDecls('z-index', double) }] }
`,
}

async function expectEveryBlock(page) {
  await expectText(page, '#scoped', '3')
  await expectBlocks(page, 2)
  await expectJsx(page)
  await expectStyle(page, '#child', 'order', '0')
  await expectStyle(page, '#badge', 'zIndex', '10')
}

describe.each(ENGINES)('single-file components on %s', (engine) => {
  test('build with every kind of block', async () => {
    const project = await generatedProject({ vue: {} }, { engine, files })
    await visitBuilt(project, expectEveryBlock)
  })

  test('keep their state through edits of styles, a template and imported prop types', async () => {
    const project = await generatedProject({ vue: {} }, { engine, files })
    await visitServed(project, async (page) => {
      await expectEveryBlock(page)
      await page.getByRole('button').click()
      project.editFile('src/App.vue', 'order: 1', 'order: 9')
      await expectStyle(page, '#scoped', 'order', '9')
      project.editFile('src/App.vue', 'z-index: 2', 'z-index: 10')
      await expectStyle(page, '#module', 'zIndex', '20')
      project.editFile('src/App.vue', '{{ count }}', 'Now {{ count }}')
      await expectText(page, 'button', 'Now 1')
      project.editFile('src/props.ts', 'string', 'string, second: string')
      await expectText(page, '#props', 'first,second')
    })
  })
})
