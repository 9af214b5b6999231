import fs from 'node:fs'
import type { GeneratorAPI } from '@tool/generator-api'
import type { Library } from './libraries.ts'

const COUNTERS = ['vue', 'tsx', 'jsx'].map((type) => `src/components/ClickCounter.${type}`)

/** The counters that the Vue and React plugins write. */
const STARTERS = [
  `<script setup> import { ref } from 'vue' const count = ref(0) </script> <template>
  <button class="counter" type="button" @click="count++">Count is {{ count }}</button> </template>`,
  `import { useState } from 'react' export default function ClickCounter() {
  const [count, setCount] = useState(0) return (
  <button className="counter" type="button" onClick={() => setCount(count + 1)}>
  Count is {count} </button> ) }`,
]

/** Leaves out what a formatter or the TypeScript plugin would change. */
const withoutFormatting = (code: string): string =>
  code.replace(/ lang="ts"|[\s;]/g, '').replaceAll('"', "'")

/** Has the starter's counter take its count from the store, unless the user has edited it. */
export function connectCounter(api: GeneratorAPI, { name, folder }: Library): void {
  const file = COUNTERS.find(api.tree.exists)
  if (!file) return
  const source = api.tree.read(file) ?? ''
  if (!STARTERS.map(withoutFormatting).includes(withoutFormatting(source))) {
    return api.exitLog(`Kept ${file} as you edited it. The example store is in ${folder}.`, 'info')
  }
  const ts = file.endsWith('.tsx') || source.includes('lang="ts"')
  // Written as an edit, since a template would conflict with a counter that was only reformatted.
  const template = new URL(`../template/${name}/ClickCounter.ejs`, import.meta.url)
  api.render((_, render) => api.tree.write(file, render(fs.readFileSync(template, 'utf8'), { ts })))
}
