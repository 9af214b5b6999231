import { afterAll, expect, test } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { linkedVueCli } from '../../../e2e/harness/linked-vue-cli.ts'

afterAll(removeProjects)

test('Sass in a thread imports, warns and fails as usual', async () => {
  const sass = { api: 'legacy', prependData: '@import "@/sizes";' }
  const project = linkedVueCli({
    engine: 'rspack',
    cli: 5,
    vue: '2.7',
    libraries: ['sass', 'sass-loader'],
    manifest: { vue: { filenameHashing: false, css: { loaderOptions: { scss: sass } } } },
    files: {
      'src/main.js': "import './a.scss'\nimport './b.scss'",
      'src/_sizes.scss': '$gap: 3px;',
      'src/a.scss': '@import "~kit/card"; @warn "Mind the gap";',
      'src/b.scss': '.b { top: $gap * 2 }',
      'node_modules/kit/_card.scss': '@import "./inner";',
      'node_modules/kit/_inner.scss': '.card /deep/ b { top: $gap }',
    },
  })
  const { all } = await project.build()
  expect(all).toContain('Mind the gap')
  expect(project.read('dist/css/app.css')).toMatch(/^\.card ::v-deep b\{top:3px\}\.b\{top:6px\}/)

  project.write({ 'src/_sizes.scss': '\n$gap: $none;' })
  const failed = await project.run(['build'])
  expect(failed.exitCode).toBe(1)
  expect(failed.all).toMatch(/Undefined variable[^]*_sizes\.scss 2:7/)
})
