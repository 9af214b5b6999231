import type { GeneratorAPI } from '@tool/generator-api'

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
export function addExample(api: GeneratorAPI, vue2: boolean): void {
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
