const p = (id: string, text = '') => `<template><p id="${id}">${text}</p></template>\n`

/** Components that the one-pass loader compiles. */
export const SUPPORTED = {
  Setup: `<script setup>
import { ref } from 'vue'
import unused from './effect.js'
const size = ref('7px')
window.later = () => import(/* webpackChunkName: 'later' */ './later.js')
const explode = () => { throw new Error('from setup') }
</script>
<template><p id="setup" @click="explode">{{ size }} <x-raw>  a  </x-raw></p></template>
<style scoped>
p { padding-top: v-bind(size); animation: fade 1s paused; }
p::after { content: '→ ! # ?'; }
@keyframes fade { to { opacity: 0.5 } }
</style>
<style>.shared { order: 1 }</style>
<style>.shared { order: 2; z-index: 1 }</style>`,
  Typed: `<script lang="ts">export const named: string = 'named'</script>
<script setup lang="ts">
import { Props } from './props'
const { first = 'default' } = defineProps<Props>()
</script>
<template><p id="typed">{{ first as string }} {{ Object.keys($props).join() }}</p></template>`,
  SameType: `<script setup lang="ts">
import type { Props } from './props'
defineProps<Props>()
</script>${p('same', '{{ Object.keys($props).join() }}')}`,
  Options: `<template><p id="options" @click="explode">{{ text.trim() }}<slot /></p></template>
<script>
const render = 'options'
export default {
  data: () => ({ text: render, top: '3px' }),
  methods: { explode() { throw new Error('from options') } },
}
</script>
<style scoped>p { padding-top: v-bind(top) } :slotted(b) { order: 4 }</style>`,
  TypedOptions: `<script lang="ts">
import { defineComponent } from 'vue'
export default defineComponent({ data: () => ({ n: 1 as number }) })
</script>${p('typed-options', '{{ n! + 1 }}')}`,
  Bare: `<template><img id="bare" src="./dot.svg" /><i id="poster" data-icon="./dot.svg" /></template>
<style scoped>img { background: url('./dot.svg') }</style>`,
  Modules: `<template><p id="modules" :class="[$style.box, other.box]" /></template>
<style module>.box { order: 5 }</style>
<style module="other" lang="less">@n: 6; .box { z-index: @n }</style>
<style scoped lang="less">@n: 8px; p { padding-top: @n }</style>`,
  Jsx: `<script lang="tsx">export default { render: () => <p id="jsx">{1 as number}</p> }</script>`,
}

/** Components that it leaves to rspack-vue-loader. */
export const UNSUPPORTED = {
  External: `${p('external')}<style scoped src="./external.css"></style>`,
  Custom: `${p('custom', '{{ $options.note }}')}<note>noted</note>`,
  Clash: `<script>const _openBlock = 'own'; export default { data: () => ({ a: _openBlock }) }</script>
${p('clash', '{{ a }}')}`,
  Declared: `<script>export default function Own() { return Own.text }; Own.text = 'declared'</script>`,
  'Badge.ce': `${p('badge')}<style>p { order: 9 }</style>`,
}

const components = Object.entries({ ...SUPPORTED, ...UNSUPPORTED })
const names = components.map(([name]) => name).filter((name) => name !== 'Badge.ce')

export const APP = {
  ...Object.fromEntries(components.map(([name, text]) => [`src/${name}.vue`, text])),
  'src/App.vue': `<script setup>
import { defineCustomElement } from 'vue'
${names.map((name) => `import ${name} from './${name}.vue'`).join('\n')}
import { named } from './Typed.vue'
import Badge from './Badge.ce.vue'
customElements.define('x-badge', defineCustomElement(Badge))
</script>
<template>
  ${names.map((name) => `<${name}>${name === 'Options' ? '<b id="slotted" />' : ''}</${name}>`).join('')}
  <x-badge /><p id="app" class="shared">{{ named }}</p>
</template>
<style>.shared { z-index: 2 }</style>`,
  'src/Unused.vue': p('unused', 'shaken out'),
  'src/main.js': `import { createApp } from 'vue'
import App from './App.vue'
createApp(App).mount('#app')`,
  'src/later.js': "export { Used } from './barrel.js'",
  'src/barrel.js': "export { default as Unused } from './Unused.vue'\nexport const Used = 1",
  'src/effect.js': "document.title = 'effect'\nexport default 1",
  'src/props.ts': `import type { Base } from './base'
export interface Props extends Base { first?: string }`,
  'src/base.ts': 'export interface Base { second?: string }',
  'src/external.css': 'p { order: 7 }',
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
  'note-loader.cjs':
    'module.exports = (text) => `export default (c) => { c.note = ${JSON.stringify(text)} }`',
  'shout-loader.cjs': `module.exports = function (code, map) {
  this.callback(null, code.replace("'options'", "'OPTIONS'"), map)
}`,
  // Writes down the modules, which show the path that each component took.
  'tool.config.js': `import fs from 'node:fs'
const { SLOW, MORE_LOADERS } = process.env
const record = ({ compilation }) => {
  const modules = [...compilation.modules].flatMap((module) => module.modules ?? module)
  fs.writeFileSync('modules.json', JSON.stringify(modules.map((module) => module.identifier())))
}
export default {
  sourceMap: Boolean(MORE_LOADERS),
  chainWebpack(config) {
    config.module.rule('vue').use('vue-loader').tap((options) => ({
      ...options,
      compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-'), whitespace: 'preserve' },
      transformAssetUrls: { img: ['src'], i: ['data-icon'] },
      ...(SLOW && { onePass: false }),
    }))
    const add = (name, loader) => config.module.rule(name).use(loader).loader(import.meta.dirname + '/' + loader + '-loader.cjs').end()
    add('note', 'note').resourceQuery(/blockType=note/)
    if (MORE_LOADERS) {
      add('on-script', 'shout').test(/Options\\.vue\\.js$/)
      add('on-file', 'shout').test(/Bare\\.vue$/).pre()
      add('on-template', 'shout').resourceQuery(/type=template.*ts=true/)
    }
    config.plugin('record').use({ apply: (compiler) => compiler.hooks.done.tap('record', record) })
  },
}`,
}
