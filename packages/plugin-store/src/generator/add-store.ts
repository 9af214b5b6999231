import type { GeneratorAPI } from '@tool/generator-api'
import { connectCounter } from './connect-counter.ts'
import type { Library } from './libraries.ts'

const STORE_FILE = /^src\/stores?(\/.+|\.[jt]sx?)$/
const STORE_IMPORT = /['"](pinia|vuex|react-redux)['"]/

/** Adds the library that `choose` picks for the project's packages. A project's own store stays. */
export function addStore(
  api: GeneratorAPI,
  choose: (packages: Record<string, string>) => Library,
): void {
  const { tree, entryFile } = api
  api.extendPackage(({ dependencies, devDependencies }) => {
    const own = { ...devDependencies, ...dependencies }
    const library = choose(own)
    const ownStore = STORE_IMPORT.test(tree.read(entryFile) ?? '')
      ? entryFile
      : tree.list('src').find((file) => STORE_FILE.test(file))
    if (ownStore) api.exitLog(`Kept the store in ${ownStore}, and added no example.`, 'info')
    else addExample(api, library)

    // The packages beside the library suit its newest version, so an installed one gets none.
    const wanted = Object.entries(library.dependencies)
    if (ownStore && wanted[0] && wanted[0][0] in own) return {}
    return { dependencies: Object.fromEntries(wanted.filter(([name]) => !(name in own))) }
  })
}

function addExample(api: GeneratorAPI, library: Library): void {
  const { name, folder, modules, typedModules = [], vue2 = false } = library
  const ts = api.hasPlugin('typescript')
  for (const module of ts ? [...modules, ...typedModules] : modules) {
    const target = `${folder}/${module}.${ts ? 'ts' : 'js'}`
    api.render({ [target]: `../template/${name}/${module}.ejs` }, { ts, vue2 })
  }
  library.install(api)
  connectCounter(api, library)
}
