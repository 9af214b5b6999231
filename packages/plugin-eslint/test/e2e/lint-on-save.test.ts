import { afterAll, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../e2e/harness/open-page.ts'

afterAll(closePages)
afterAll(removeProjects)

const WAIT = { timeout: 30_000 }

test.each(ENGINES)('%s: a lint error is shown, and holds no update back', async (engine) => {
  const { serve, editFile } = linkedProject({
    engine,
    plugins: ['eslint'],
    libraries: ['eslint'],
    files: {
      'tool.config.js': 'export default { lintOnSave: true }',
      'eslint.config.js': `export default [{ rules: { 'prefer-const': 'error', 'no-void': 'warn' } }]`,
      'src/main.js': `const text = 'one'\ndocument.title = text\n`,
    },
  })
  const { url, output, stop } = await serve()
  const { page } = await openPage(url)
  const overlay = async () => {
    const frames = page.mainFrame().childFrames()
    return (await frames[0]?.innerText('body', { timeout: 1000 }).catch(String)) ?? ''
  }
  await expect.poll(output, WAIT).toContain('No lint problems.')

  editFile('src/main.js', `const text = 'one'`, `let text = 'two'; void 0`)
  await expect.poll(output, WAIT).toContain('1 error and 1 warning:\n  src/main.js:1:5')
  await expect.poll(() => page.title().catch(String), WAIT).toBe('two')
  await expect.poll(overlay, WAIT).toContain('prefer-const')
  expect(await overlay()).not.toContain('no-void')

  editFile('src/main.js', 'let', 'const')
  await expect.poll(output, WAIT).toContain('0 errors and 1 warning')
  await expect.poll(overlay, WAIT).toBe('')
  await stop()
})
