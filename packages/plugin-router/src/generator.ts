import type { Generator } from '@tool/generator-api'
import { addReactRouter } from './generator/add-react-router.ts'
import { addVueRouter } from './generator/add-vue-router.ts'
import { usesVue2 } from './generator/uses-vue2.ts'

/** The router edits the entry and the root component that these write. */
export const after: string[] = ['vue', 'react']

/** Adds the router of the project's framework, with two pages. */
const generator: Generator<{ history?: boolean }> = (api, { history = true }, rootOptions) => {
  const startsReact = /['"]react-dom/.test(api.tree.read(api.entryFile) ?? '')
  if (api.hasPlugin('react') && (startsReact || !api.hasPlugin('vue'))) addReactRouter(api, history)
  else if (api.hasPlugin('vue')) addVueRouter(api, history, usesVue2(api, rootOptions))
  else {
    throw Object.assign(new Error('The router needs Vue or React, and the project has neither.'), {
      code: 'NO_FRAMEWORK',
      hint: 'Add one first, with tool add vue or tool add react, or name it in --features.',
    })
  }
}

export default generator
