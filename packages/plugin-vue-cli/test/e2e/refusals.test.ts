import { afterAll } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { linkedVueCli } from '../../../e2e/harness/linked-vue-cli.ts'
import { testRefusals } from '../../../e2e/harness/refusal-tests.ts'

afterAll(removeProjects)

const create = (setup) => linkedVueCli({ ...setup, cli: 5, vue: '3' })

testRefusals(create, [
  ['vue', 'webpack', { 'vue.config.js': "exports.outputDir = '..'" }, 'it holds the project'],
  ['vue', 'rspack', { 'vue.config.js': "exports.outputDir = 'src'" }, "src/ is the project's own"],
  [
    'vue',
    'rspack',
    { 'vue.config.js': "exports.indexPath = '../public/index.html'" },
    "project's sources",
  ],
  [
    'vue',
    'rspack',
    { 'public/index.html': Buffer.from('<p>café</p>', 'latin1') },
    'index.html is not UTF-8',
  ],
])
