import { expect } from 'vitest'
import { expectStyle, expectText } from '../../../e2e/harness/visit-page.ts'

/** Markup that uses each kind of style block and an asset. The script has `size` and `count`. */
export const BLOCKS_MARKUP = `<p id="module" :class="$style.box" />
  <p id="named" :class="other.box" />
  <p id="external" />
  <img id="asset" src="@/assets/logo.svg" />
  <button @click="count++">{{ count }}</button>`

/** One style block of each kind, and a custom block. `src` leads from the component to src/. */
export const styleBlocks = (src: string) => `<style scoped>
p { order: 1; padding-top: v-bind(size); background: url('${src}/assets/logo.svg'); }
</style>
<style module>
.box { z-index: 2; }
</style>
<style module="other">
.box { z-index: 3; }
</style>
<style scoped src="${src}/external.css"></style>
<docs>A block that no loader wants.</docs>
`

/** `factor` is what the project's PostCSS config multiplies each z-index by. */
export async function expectBlocks(page, factor = 1) {
  await expectStyle(page, '#scoped', 'order', '1')
  await expectStyle(page, '#scoped', 'paddingTop', '7px')
  for (const [id, layer] of Object.entries({ module: 2, named: 3, external: 4 })) {
    await expectStyle(page, `#${id}`, 'zIndex', String(layer * factor))
  }
  await expectText(page, '#child', 'options')
  await expect.poll(() => page.locator('#asset').evaluate((img) => img.naturalWidth)).not.toBe(0)
}
