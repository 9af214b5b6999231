import type { GeneratorAPI } from '@tool/generator-api'

/** What one store library adds to a project. */
export interface Library {
  /** Its folder among the templates. */
  name: string
  vue2?: boolean
  /** The first is the library itself. */
  dependencies: Record<string, string>
  /** The folder of its modules in the project, and their names. */
  folder: string
  modules: string[]
  /** Modules that only a TypeScript project gets. */
  typedModules?: string[]
  /** Puts the store into the app's entry. */
  install: (api: GeneratorAPI) => void
}

function installInVue(name: string, from: string, vue2: boolean): Library['install'] {
  return (api) => {
    api.injectImports(api.entryFile, `import ${name} from '${from}'`)
    if (vue2) api.injectRootOptions(api.entryFile, name)
    else api.injectAppUse(api.entryFile, name)
  }
}

export const pinia = (vue2: boolean): Library => ({
  name: 'pinia',
  vue2,
  dependencies: vue2 ? { pinia: '^2.3.1' } : { pinia: '^4.1.0', '@vue/devtools-api': '^8.2.1' },
  folder: 'src/stores',
  modules: ['index', 'counter'],
  install: installInVue('pinia', './stores', vue2),
})

export const vuex = (vue2: boolean): Library => ({
  name: 'vuex',
  vue2,
  dependencies: { vuex: vue2 ? '^3.6.2' : '^4.1.0' },
  folder: 'src/store',
  modules: ['index'],
  typedModules: ['vuex.d'],
  install: installInVue('store', './store', vue2),
})

export const redux: Library = {
  name: 'redux',
  dependencies: { '@reduxjs/toolkit': '^2.16.0', 'react-redux': '^9.3.0' },
  folder: 'src/store',
  modules: ['index', 'counter'],
  install(api) {
    const imports = ["import { Provider } from 'react-redux'", "import { store } from './store'"]
    api.injectImports(api.entryFile, imports)
    api.wrapRootElement(api.entryFile, '<Provider store={store}>')
  },
}
