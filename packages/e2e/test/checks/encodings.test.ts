import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../harness/linked-project.ts'

afterAll(removeProjects)

const TEXT = "export default { name: 'café' }\n"
const SAVED_AS = {
  'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'legacy code page': Buffer.from(TEXT, 'latin1'),
}

test.each([
  ['babel', 'build', 'babel.config.js', 'legacy code page'],
  ['eslint', 'lint', 'eslint.config.js', 'UTF-16'],
  ['vitest', 'test', 'vitest.config.js', 'legacy code page'],
  ['playwright', 'test:e2e', 'playwright.config.js', 'UTF-16'],
  ['typescript', 'serve', 'untyped-files.txt', 'legacy code page'],
])('%s: %s names %s and its %s', async (plugin, command, file, cause) => {
  const project = linkedProject({
    plugins: [plugin],
    libraries: ['eslint', 'typescript', '@playwright/test'],
    files: { [file]: SAVED_AS[cause], 'src/main.js': '', 'tsconfig.json': {} },
  })
  const { stderr, exitCode } = await project.run([command])
  expect(stderr).toMatch(new RegExp(`${file} is not UTF-8.*${cause}[^]*Save the file as UTF-8`))
  expect(exitCode).toBe(1)
})
