import { afterAll } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { testRefusals } from '../../../e2e/harness/refusal-tests.ts'

afterAll(removeProjects)

const OWN_TASK = `module.exports = { plugins: [({ registerTask, onHook }) => {
  registerTask('web', { output: { path: process.cwd() } })
  onHook('before.build.run', () => {})
}] }`

const create = (setup) =>
  linkedProject({ ...setup, plugins: ['build-scripts'], manifest: { type: 'commonjs' } })

testRefusals(create, [
  ['build', 'webpack', { 'build.config.js': OWN_TASK }, 'it holds the project'],
  ['build', 'rspack', { 'build.json': "{ outputDir: 'src' }" }, "src/ is the project's own"],
])
