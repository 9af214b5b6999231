import { expect } from 'vitest'
import { expectStyle, expectText } from '../../../e2e/harness/visit-page.ts'

/** The files of src/JsxDemo, which uses slots, events and directives. */
export const jsxDemo = (version) => {
  const [prop, event] = version === 2 ? ['value', 'input'] : ['modelValue', 'update:modelValue']
  const slots = version === 2 ? '$scopedSlots' : '$slots'
  return {
    'src/JsxBox.vue': `<script lang="jsx">
export default {
  props: ['${prop}'],
  render() {
    const { default: content, foot } = this.${slots}
    return <div><u onClick={() => this.$emit('${event}', 'box')}>{this.${prop}}</u>{content()}{foot(7)}</div>
  },
}
</script>
`,
    'src/JsxDemo.tsx': `import { defineComponent, reactive } from 'vue'
import Box from './JsxBox.vue'

export default defineComponent({
  setup() {
    const state = reactive({ text: 'a' as string, on: false })
    const more = { title: 'spread' }
    return () => (
      <div id="jsx">
        <input id="text" v-model_trim={state.text} />
        <input id="check" type="checkbox" v-model={state.on} />
        <Box v-model={state.text} ${version === 2 ? 'scopedSlots' : 'v-slots'}={{ foot: (n: number) => <s>{n}</s> }}>
          <>{[1, 2].map((n) => <em {...more} key={n} class={{ on: state.on }}>{n}</em>)}</>
        </Box>
        <q v-show={state.on} v-html="<b>html</b>" />
      </div>
    )
  },
})
`,
  }
}

export async function expectJsx(page) {
  await expectText(page, '#jsx', 'a127html')
  await expectStyle(page, '#jsx q', 'display', 'none')
  await page.locator('#text').fill(' typed ')
  await page.locator('#check').check()
  await expectText(page, '#jsx', 'typed127')
  await expectStyle(page, '#jsx q', 'display', 'inline')
  expect(await page.locator('#jsx em.on[title=spread]').count()).toBe(2)
  await page.locator('#jsx u').click()
  await expect.poll(() => page.locator('#text').inputValue()).toBe('box')
}
