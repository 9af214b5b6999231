import fs from 'node:fs'
import type { Generator, GeneratorAPI } from '@tool/generator-api'

/** What one store library adds to a project. */
interface Library {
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

const pinia = (vue2: boolean): Library => ({
  name: 'pinia',
  vue2,
  dependencies: vue2 ? { pinia: '^2.3.1' } : { pinia: '^4.1.0', '@vue/devtools-api': '^8.2.1' },
  folder: 'src/stores',
  modules: ['index', 'counter'],
  install: installInVue('pinia', './stores', vue2),
})

const vuex = (vue2: boolean): Library => ({
  name: 'vuex',
  vue2,
  dependencies: { vuex: vue2 ? '^3.6.2' : '^4.1.0' },
  folder: 'src/store',
  modules: ['index'],
  typedModules: ['vuex.d'],
  install: installInVue('store', './store', vue2),
})

const redux: Library = {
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
function connectCounter(api: GeneratorAPI, { name, folder }: Library): void {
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

const STORE_FILE = /^src\/stores?(\/.+|\.[jt]sx?)$/
const STORE_IMPORT = /['"](pinia|vuex|react-redux)['"]/

/** Adds the library that `choose` picks for the project's packages. A project's own store stays. */
function addStore(api: GeneratorAPI, choose: (packages: Record<string, string>) => Library): void {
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
