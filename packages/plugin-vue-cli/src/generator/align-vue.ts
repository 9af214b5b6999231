import type { Adoption } from './open-adoption.ts'
import { lowest, startsBelow } from '@tool/compat/generator'

/** Makes sure that the project has a compiler for its components. */
export function alignVue({ declared, set, add, info }: Adoption): void {
  if (startsBelow(declared.vue, '2.7')) {
    add('@vue/compiler-sfc', '^2.7.16', 'it reads the components of Vue 2.6')
  }
  if (lowest(declared.vue)?.[0] !== 3 || !startsBelow(declared.vue, '3.2.13')) return
  // The other two refuse to work beside another version of Vue.
  for (const name of ['vue', '@vue/compiler-sfc', '@vue/server-renderer']) {
    if (declared[name]) set(name, '^3.2.13')
  }
  info(`Raised vue from ${declared.vue} to ^3.2.13, which compiles its own components.`)
}
