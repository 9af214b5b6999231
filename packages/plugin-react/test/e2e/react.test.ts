import { afterAll, expect, test } from 'vitest'
import { ENGINES, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages } from '../../../e2e/harness/open-page.ts'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'
import {
  expectStyle,
  expectText,
  visitBuilt,
  visitServed,
} from '../../../e2e/harness/visit-page.ts'
import {
  AWKWARD_NAME,
  expectStarterPage,
  testStarters,
} from '../../../e2e/harness/starter-tests.ts'
import { addSvgDemo, expectSvgDemo, expectUnusedSvgLeftOut } from './svg-demo.ts'

afterAll(closePages)
afterAll(removeProjects)

testStarters('react', {
  extend: addSvgDemo,
  async check(page, project) {
    await expectSvgDemo(page)
    expectUnusedSvgLeftOut(project)
  },
})

test.each(ENGINES)('Fast Refresh on %s copes with TSX, a worker and a new hook', async (engine) => {
  const counter = 'src/components/ClickCounter.tsx'
  const files = { 'src/echo.ts': "function Echo() {\n  return 'echo'\n}\npostMessage(Echo())\n" }
  const answers = { react: {}, typescript: {}, router: {} }
  const project = await generatedProject(answers, { engine, files })
  const worker = "new Worker(new URL('./echo.ts', import.meta.url))"
  const listen = `${worker}.onmessage = ({ data }) => (window.answer = data)`
  project.editFile('src/main.tsx', 'const container', `${listen}\nconst container`)
  addSvgDemo(project)
  await visitServed(project, async (page) => {
    await expectStarterPage(page, 'app')
    // React warns of a wrong attribute only in development.
    await expectSvgDemo(page)
    await expect.poll(() => page.evaluate(() => window.answer)).toBe('echo')
    await page.evaluate(() => (window.isSamePage = true))
    project.editFile(counter, 'Count is', 'Clicks:')
    await expectText(page, 'button', 'Clicks: 1')
    project.editFile('src/assets/starter.css', 'text-align: center', 'text-align: right')
    await expectStyle(page, '.page', 'textAlign', 'right')
    await expectText(page, 'button', 'Clicks: 1')
    project.editFile(counter, 'const [count', "useState('first')\n  const [count")
    await expectText(page, 'button', 'Clicks: 0')
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)
  })
})

test.each([
  ['rspack', { typescript: {} }],
  ['webpack', {}],
])('a project without a framework works on %s with %j', async (engine, answers) => {
  const project = await generatedProject(answers, { engine, projectName: AWKWARD_NAME })
  await visitBuilt(project, (page) => expectStarterPage(page, AWKWARD_NAME))
})
