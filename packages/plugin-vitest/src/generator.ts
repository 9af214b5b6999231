import type { Generator, GeneratorAPI } from '@tool/generator-api'

const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/
const COUNTER = /Count is/
const HEADING = /<h1>(Hello, world|Home)<\/h1>/

/** The starter modules that can be tested on their own, best first, and the text that marks each. */
const SUBJECTS: [string, RegExp][] = [
  ['src/components/ClickCounter', COUNTER],
  ['src/counter', /function attachCounter\b[^]*Count is/],
  ['src/views/HomeView', HEADING],
  ['src/App', HEADING],
  ['src/main', HEADING],
]

const TEMPLATES = { vue: 'vue', jsx: 'react', tsx: 'react', js: 'plain', ts: 'plain' }

/** Adds a test beside the starter's counter or heading, unless the project has tests. */
function addExample(api: GeneratorAPI, vue2: boolean): void {
  const { tree } = api
  const files = ['src', 'test', 'tests'].flatMap((folder) => tree.list(folder))
  if (files.some((file) => TEST_FILE.test(file) && !file.includes('/e2e/'))) return
  const language = api.hasPlugin('typescript') ? 'ts' : 'js'
  const wrapped = vue2 && language === 'ts'

  for (const [module, mark] of SUBJECTS) {
    for (const [extension, template] of Object.entries(TEMPLATES)) {
      const source = tree.read(`${module}.${extension}`) ?? ''
      const name = module.split('/').at(-1) ?? ''
      const match = mark.exec(source)
      if (!match || (template === 'plain') === /^[A-Z]/.test(name)) continue
      const target = `${module}.test.${language}${template === 'react' ? 'x' : ''}`
      const stores = { pinia: source.includes('/stores/'), redux: source.includes('/store') }
      const data = { name, heading: match[1], counter: !match[1], wrapped, ...stores }
      return api.render({ [target]: `../template/${template}.ejs` }, data)
    }
  }
  api.render({ [`src/example.test.${language}`]: '../template/setup.ejs' })
}

const VUE_3 = { '@vitejs/plugin-vue': '^6.1.0', '@vue/test-utils': '^2.6.0' }
const VUE_2 = {
  // Vue 2's plugin does not accept a newer Vite.
  vite: '^7.3.0',
  '@vitejs/plugin-vue2': '^2.3.4',
  '@vue/test-utils': '^1.3.6',
  'vue-template-compiler': '^2.7.16',
}
const REACT = { '@testing-library/dom': '^10.4.0', '@testing-library/react': '^16.3.0' }
const OLD_REACT = { '@testing-library/react': '^12.1.5' }

const NPM_PLACEHOLDER = 'echo "Error: no test specified" && exit 1'
const TEST = 'tool-service test'

const majorOf = (range = ''): string | undefined => /^(?:npm:\w+@)?[\s~^>=v]*(\d+)/.exec(range)?.[1]

/** The example test depends on the counter that these write. */
export const after: string[] = ['vue', 'react', 'typescript', 'router', 'store']

/** Adds Vitest, a DOM, the framework's test utilities and a first test. */
const generator: Generator = (api, _options, { plugins }) => {
  api.extendPackage(
    ({ scripts }) => (scripts?.test === NPM_PLACEHOLDER ? { scripts: { test: TEST } } : {}),
    { forceOverwrite: true },
  )
  api.extendPackage(({ scripts, dependencies, devDependencies }) => {
    const own = { ...dependencies, ...devDependencies }
    const vue2 = String(majorOf(own.vue) ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
    addExample(api, vue2)
    const wanted = {
      vitest: '^4.1.12',
      vite: '^8.4.0',
      ...(!own.jsdom && { 'happy-dom': '^21.0.0' }),
      ...(api.hasPlugin('vue') && (vue2 ? VUE_2 : VUE_3)),
      ...(api.hasPlugin('react') && (Number(majorOf(own.react)) < 18 ? OLD_REACT : REACT)),
    }
    return {
      scripts: { test: TEST, 'test:unit': 'tool-service test:unit', ...scripts },
      // Yarn 1 would give Vitest a newer Vite of its own, and then fail to link the two.
      ...(api.hasPlugin('vue') && vue2 && !own.vite && { resolutions: { vite: VUE_2.vite } }),
      devDependencies: Object.fromEntries(Object.entries(wanted).filter(([name]) => !own[name])),
    }
  })
}

export default generator
