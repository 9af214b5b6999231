import { expect, test } from 'vitest'
import { ENGINES, expectStyle, expectText } from './real-project.ts'

export const AWKWARD_NAME = `it's "</script><b>" {{ 1 }} \${a} <%= 2 %> \\ $&`

/** Checks the name, the styles, the logo and the counter of the starter page. */
export async function expectStarterPage(page, name) {
  await expect.poll(() => page.locator('h1').textContent()).toBe(name)
  expect(await page.title()).toBe(name)
  await expectStyle(page, '.page', 'textAlign', 'center')
  await expect.poll(() => page.locator('.logo').evaluate((img) => img.naturalWidth)).not.toBe(0)
  await page.getByRole('button').click()
  await expectText(page, 'button', 'Count is 1')
}

async function expectSecondPage(page, ending) {
  await page.getByRole('link', { name: 'About' }).click()
  await expectText(page, 'h1', 'About')
  expect(page.url().replace(/^http:..[^/]+/, '')).toBe(ending)
  await page.reload()
  await expectText(page, 'h1', 'About')
  await expectText(page, '[aria-current=page]', 'About')
}

/** What holds for the generated projects of either framework. */
export function testStarters(framework, generate, counterFile) {
  test('TypeScript with a router and a store passes its checks and works under a public path', async () => {
    const project = await generate(
      [framework, 'typescript', 'eslint', 'router', 'store', 'rspack'],
      {
        projectName: AWKWARD_NAME,
        files: { 'tool.config.json': '{ "publicPath": "/a/b/" }' },
      },
    )
    await project.expectToPassChecks()
    const check = async (page) => {
      await expectStarterPage(page, AWKWARD_NAME)
      const lazyScript = page.waitForResponse(/\.js$/)
      await Promise.all([lazyScript, expectSecondPage(page, '/a/b/about')])
    }
    await project.build('rspack', check, '/a/b/')
  })

  test('JavaScript, bare, with a hash router passes its checks and works on webpack', async () => {
    const plugins = [framework, 'eslint', 'router', 'store']
    const project = await generate(plugins, { bare: true, router: { history: false } })
    await project.expectToPassChecks()
    await project.build('webpack', async (page) => {
      await expectText(page, 'h1', 'Home')
      await expectSecondPage(page, '/#/about')
    })
  })

  test.each(ENGINES)('an edit keeps the count on %s', async (engine) => {
    const project = await generate([framework, 'router', 'rspack'])
    await project.serve(engine, async (page) => {
      await expectStarterPage(page, 'app')
      project.edit(counterFile, 'Count is', 'Clicks:')
      await expectText(page, 'button', 'Clicks: 1')
      project.edit('src/assets/starter.css', 'text-align: center', 'text-align: right')
      await expectStyle(page, '.page', 'textAlign', 'right')
      await expectText(page, 'button', 'Clicks: 1')
    })
  })
}
