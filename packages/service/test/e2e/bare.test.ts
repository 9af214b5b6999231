import { afterAll, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'

afterAll(closePages)
afterAll(removeProjects)

test.for(ENGINES)('%s builds a bare src/index.ts with no config', async (engine) => {
  const project = linkedProject({
    engine,
    manifest: { name: '<b>"it\'s" <%= 1 %>' },
    files: { 'src/index.ts': `document.querySelector('#app')!.textContent = 'hello' as string` },
  })
  const { stdout } = await project.build()
  expect(stdout).toContain(`Building for production with ${engine}`)
  const { page, problems } = await openPage(await hostFolder(project.resolve('dist')))
  expect(await page.textContent('#app')).toBe('hello')
  expect(await page.title()).toBe('<b>"it\'s" <%= 1 %>')
  expect(problems).toEqual([])
})
