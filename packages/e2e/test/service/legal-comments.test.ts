import { afterAll, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../harness/linked-project.ts'

afterAll(removeProjects)

test.each(ENGINES)('banners and licences survive minifying on %s, once each', async (engine) => {
  const project = linkedProject({
    engine,
    files: {
      'tool.config.js': `export default { plugins: [(api) => api.configureWebpack(() => ({
        plugins: [new api.bundler.BannerPlugin('The banner')],
      }))] }`,
      'src/main.js': "import { n } from './lib.js'\n/** A plain note */\nalert(n)",
      'src/lib.js': '/**\n * @license Inlined\n */\nexport const n = window.n',
    },
  })
  await project.build()
  const code = project.read(`dist/${project.list().find((file) => file.endsWith('.js'))}`)
  expect(code).toMatch(/^\/\*! The banner \*\//)
  expect(code.match(/The banner|@license Inlined|plain note/g)).toEqual([
    'The banner',
    '@license Inlined',
  ])
})
