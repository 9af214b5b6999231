import { expect, test } from 'vitest'
import { ENGINES, expectText, useProjects } from './real-project.ts'
import { AWKWARD_NAME, expectStarterPage, testStarters } from './starter-tests.ts'

const generate = useProjects('react')

testStarters('react', generate, 'src/components/ClickCounter.jsx')

test('the lint config knows the rules of hooks', async () => {
  const hook =
    "import { useId } from 'react'\nexport const A = ({ on }) => <p id={on && useId()} />"
  const project = await generate(['react', 'eslint'], { files: { 'src/A.jsx': hook } })
  const { exitCode, all } = await project.run('tool-service', 'lint')
  expect(all).toContain('react-hooks/rules-of-hooks')
  expect(exitCode).toBe(1)
})

test.each(ENGINES)('Fast Refresh on %s copes with TSX, a worker and a new hook', async (engine) => {
  const counter = 'src/components/ClickCounter.tsx'
  const files = { 'src/echo.ts': "function Echo() {\n  return 'echo'\n}\npostMessage(Echo())\n" }
  const project = await generate(['react', 'typescript', 'rspack'], { files })
  const worker = "new Worker(new URL('./echo.ts', import.meta.url))"
  project.edit('src/main.tsx', /$/, `${worker}.onmessage = ({ data }) => (document.title = data)\n`)
  await project.serve(engine, async (page) => {
    await expect.poll(() => page.title()).toBe('echo')
    await page.evaluate(() => (window.isSamePage = true))
    await page.getByRole('button').click()
    project.edit(counter, 'Count is', 'Clicks:')
    await expectText(page, 'button', 'Clicks: 1')
    project.edit(counter, 'const [count', "useState('first')\n  const [count")
    await expectText(page, 'button', 'Clicks: 0')
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)
  })
})

test.each([
  ['rspack', ['typescript', 'eslint', 'rspack']],
  ['webpack', ['eslint']],
])('a project without a framework works on %s with %j', async (engine, plugins) => {
  const project = await generate(plugins, { projectName: AWKWARD_NAME })
  await project.expectToPassChecks()
  await project.build(engine, (page) => expectStarterPage(page, AWKWARD_NAME))
})
