import type { GeneratorAPI, RootOptions } from '@tool/generator-api'

/** The range in package.json decides. One without a number, such as `catalog:`, leaves it to the answer. */
export function usesVue2(api: GeneratorAPI, { plugins }: RootOptions): boolean {
  let range = ''
  api.extendPackage(({ dependencies, devDependencies }) => {
    range = dependencies?.vue ?? devDependencies?.vue ?? ''
    return {}
  })
  const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(range)?.[1]
  return String(major ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
}
