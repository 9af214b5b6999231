import { expect, test } from 'vitest'
import { generatedProject } from './generated-project.ts'
import { expectStyle, expectText, visitBuilt } from './visit-page.ts'

export const AWKWARD_NAME = `it's "</script><b>" {{ 1 }} \${a} <%= 2 %> \\ $& $(id) \`id\``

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

/** What holds for the builds of either framework. `extend` and `check` put more into them. */
export function testStarters(framework, { extend, check } = {}) {
  test('TypeScript with a router and a store works under a public path, with any name', async () => {
    const project = await generatedProject(
      { [framework]: {}, typescript: {}, router: {}, store: {}, pwa: {} },
      {
        engine: 'rspack',
        projectName: AWKWARD_NAME,
        files: {
          'tool.config.json': {
            publicPath: '/a/b/',
            pwa: { name: AWKWARD_NAME, serviceWorker: false },
          },
        },
      },
    )
    extend?.(project)
    const use = async (page) => {
      await expectStarterPage(page, AWKWARD_NAME)
      await check?.(page, project)
      const lazyScript = page.waitForResponse(/\.js$/)
      await Promise.all([lazyScript, expectSecondPage(page, '/a/b/about')])
    }
    await visitBuilt(project, use, '/a/b/')
    expect(JSON.parse(project.read('dist/manifest.webmanifest')).name).toBe(AWKWARD_NAME)
  })

  test('JavaScript, bare, with a hash router works on webpack', async () => {
    const answers = { [framework]: {}, router: { history: false }, store: {} }
    const project = await generatedProject(answers, { bare: true })
    extend?.(project)
    await visitBuilt(project, async (page) => {
      await expectText(page, 'h1', 'Home')
      await check?.(page, project)
      await expectSecondPage(page, '/#/about')
    })
  })
}
