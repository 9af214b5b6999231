import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const SPY = `process.on('exit', () => {
  require('fs').writeFileSync('loaded.txt', Object.keys(require.cache).join('\\n'))
})`

test('the Rspack path loads neither webpack nor its compilers', async () => {
  const project = linkedProject({
    engine: 'rspack',
    plugins: ['vue'],
    libraries: ['vue'],
    files: {
      'spy.cjs': SPY,
      'src/main.ts': 'import App from "./App.vue"\nconsole.log(App)',
      'src/App.vue': '<template><p>a</p></template><style scoped>p { color: red }</style>',
    },
  })
  const env = { NODE_OPTIONS: '--require ./spy.cjs' }
  const heavy = () => [
    ...new Set(
      project.read('loaded.txt').match(/(?<=node_modules.)(webpack|@swc|lightningcss)(?=[\\/])/g),
    ),
  ]
  await project.build([], env)
  expect(heavy()).toEqual([])
  await (await project.serve(undefined, env)).stop()
  expect(project.read('loaded.txt')).toContain('@rspack')
  expect(heavy()).toEqual([])
})

test('the webpack path does not load Rspack', async () => {
  const project = linkedProject({ engine: 'rspack', files: { 'spy.cjs': SPY, 'src/main.js': '' } })
  await project.build(['--engine', 'webpack'], { NODE_OPTIONS: '--require ./spy.cjs' })
  expect(project.read('loaded.txt')).toMatch(/node_modules.webpack.lib/)
  expect(project.read('loaded.txt')).not.toContain('@rspack')
})
