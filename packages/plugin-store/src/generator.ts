import type { Generator } from '@tool/generator-api'
import { addStore } from './generator/add-store.ts'
import { pinia, redux, vuex } from './generator/libraries.ts'

/** The store edits the entry and the counter that these write. */
export const after: string[] = ['vue', 'react', 'router']

/** Adds the store of the project's framework, and has the starter's counter use it. */
const generator: Generator<{ library?: string }> = (api, { library = 'pinia' }, { plugins }) => {
  const startsReact = /['"]react-dom/.test(api.tree.read(api.entryFile) ?? '')
  if (api.hasPlugin('react') && (startsReact || !api.hasPlugin('vue'))) {
    return addStore(api, () => redux)
  }
  if (!api.hasPlugin('vue')) {
    throw Object.assign(new Error('The store needs Vue or React, and the project has neither.'), {
      code: 'NO_FRAMEWORK',
      hint: 'Add one first, with tool add vue or tool add react, or name it in --features.',
    })
  }
  if (library !== 'pinia' && library !== 'vuex') {
    throw Object.assign(new Error(`There is no store library "${library}" for Vue.`), {
      code: 'BAD_ANSWER',
      hint: 'Set library to pinia or vuex.',
    })
  }
  addStore(api, ({ vue = '' }) => {
    // A range without a number, such as `catalog:`, leaves it to the Vue plugin's answer.
    const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(vue)?.[1]
    const vue2 = String(major ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
    return library === 'vuex' ? vuex(vue2) : pinia(vue2)
  })
}

export default generator
