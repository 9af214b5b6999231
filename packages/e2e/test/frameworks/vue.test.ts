import { describe, expect, test } from 'vitest'
import { ENGINES, expectStyle, expectText, useProjects } from './real-project.ts'
import { expectJsx, jsxDemo } from './jsx-demo.ts'
import { expectStarterPage, testStarters } from './starter-tests.ts'
import { BLOCKS_MARKUP, expectBlocks, styleBlocks } from './vue-blocks.ts'

const generate = useProjects('vue', ['vuex@4'])

testStarters('vue', generate, 'src/components/ClickCounter.vue')

test('Vuex passes the checks and holds the count', async () => {
  const plugins = ['vue', 'typescript', 'store', 'rspack']
  const project = await generate(plugins, { store: { library: 'vuex' } })
  await project.expectToPassChecks()
  await project.build('rspack', (page) => expectStarterPage(page, 'app'))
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
    const project = await generate(['vue', 'rspack'], { files })
    await project.build(engine, expectEveryBlock)
  })

  test('report each syntax error once, on its own line', async () => {
    const project = await generate(['vue', 'rspack'])
    project.edit('src/components/ClickCounter.vue', 'ref(0)', 'ref(0')
    project.edit('src/App.vue', /$/, '<style scoped>\np { color: red\n</style>\n')
    const { all } = await project.run('tool-service', 'build', '--engine', engine)
    expect(all).toContain('src/components/ClickCounter.vue:4:')
    expect(all).toContain('src/App.vue:11:1')
    expect(all).toContain('2 errors')
  })

  test('keep their state through edits of styles, a template and imported prop types', async () => {
    const project = await generate(['vue', 'rspack'], { files })
    await project.serve(engine, async (page) => {
      await expectEveryBlock(page)
      await page.getByRole('button').click()
      project.edit('src/App.vue', 'order: 1', 'order: 9')
      await expectStyle(page, '#scoped', 'order', '9')
      project.edit('src/App.vue', 'z-index: 2', 'z-index: 10')
      await expectStyle(page, '#module', 'zIndex', '20')
      project.edit('src/App.vue', '{{ count }}', 'Now {{ count }}')
      await expectText(page, 'button', 'Now 1')
      project.edit('src/props.ts', 'string', 'string, second: string')
      await expectText(page, '#props', 'first,second')
    })
  })
})
