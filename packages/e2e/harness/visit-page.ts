import { expect } from 'vitest'
import { hostFolder, openPage } from './open-page.ts'

/** Opens a page, whose console must stay clean. */
async function visit(url, use) {
  const { page, problems } = await openPage('about:blank')
  page.setDefaultTimeout(90_000)
  page.on('console', (entry) => /error|warn/.test(entry.type()) && problems.push(entry.text()))
  try {
    await page.goto(url)
    await use(page)
  } finally {
    // A navigation cuts off the request for the icon.
    expect.soft(problems.filter((text) => !/^failed .*favicon/.test(text))).toEqual([])
    await page.close()
  }
}

/** Builds a project without a warning, and opens the result. */
export async function visitBuilt(project, use, base = '/') {
  expect((await project.build()).all).not.toMatch(/warn/i)
  await visit(await hostFolder(project.resolve('dist'), base), async (page) => {
    // What a host does for an app with a router.
    const path = project.resolve('dist/index.html')
    await page.route(`**${base}about`, (route) => route.fulfill({ path }))
    await use(page)
  })
}

/** Serves a project, without a type check, and opens it. */
export async function visitServed(project, use) {
  const skipped = project.exists('tsconfig.json') ? ['--skip-plugins', 'typescript'] : []
  const server = await project.serve(['--port', '0', ...skipped])
  await visit(server.url, use).finally(server.stop)
}

export const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).textContent()).toContain(text)

export const expectStyle = (page, selector, property, value) =>
  expect
    .poll(() => page.locator(selector).evaluate((node, p) => getComputedStyle(node)[p], property))
    .toBe(value)
