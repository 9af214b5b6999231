import { expect, test } from 'vitest'
import { linkedProject } from './linked-project.ts'

const TEXT = "export default { name: 'café' }\n"
const SAVED_AS = {
  'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'legacy code page': Buffer.from(TEXT, 'latin1'),
}

/** Tests that a plugin's command names a file that is not UTF-8, and says how it was saved. */
export function testEncoding(
  ...row: [plugin: string, command: string, file: string, cause: string]
) {
  test.each([row])('%s: %s names %s and its %s', async (plugin, command, file, cause) => {
    const project = linkedProject({
      plugins: [plugin],
      libraries: ['eslint', 'typescript', '@playwright/test'],
      files: { [file]: SAVED_AS[cause], 'src/main.js': '', 'tsconfig.json': {} },
    })
    const { stderr, exitCode } = await project.run([command])
    expect(stderr).toMatch(new RegExp(`${file} is not UTF-8.*${cause}[^]*Save the file as UTF-8`))
    expect(exitCode).toBe(1)
  })
}
