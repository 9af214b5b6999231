import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { hostFolder } from './host-folder.js'
import { launchBrowser } from './launch-browser.js'

/** Opens a page in Chromium, with outside hosts blocked, and fails on any error that it logs. */
async function withPage(url, use) {
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    const errors = []
    page.setDefaultTimeout(90_000)
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()))
    await page.goto(url)
    await use(page)
    expect(errors).toEqual([])
  } finally {
    await browser.close()
  }
}

async function countToTwo(page) {
  const button = page.getByRole('button')
  await button.click()
  await button.click()
  await button.filter({ hasText: /\b2\b/ }).waitFor()
}

/** Checks that the project's dist/ shows the starter page, and that its counter counts. */
export async function expectBuildToRender(root) {
  const host = await hostFolder(path.join(root, 'dist'))
  try {
    await withPage(host.url, countToTwo)
  } finally {
    host.close()
  }
}

function findCounter(root) {
  const sources = fs.readdirSync(path.join(root, 'src'), { recursive: true })
  return sources
    .filter((file) => /\.(vue|[jt]sx)$/.test(file))
    .map((file) => path.join(root, 'src', file))
    .find((file) => fs.readFileSync(file, 'utf8').includes('</button>'))
}

/** Checks that an edit reaches the page while the count stays. `output` reads the server's. */
export async function expectEditToShow(root, output) {
  const address = /http:\/\/(localhost|127\.0\.0\.1):\d+\//
  const counter = findCounter(root)
  const source = fs.readFileSync(counter, 'utf8')
  try {
    await expect.poll(output, { timeout: 120_000 }).toMatch(address)
    await withPage(address.exec(output())[0], async (page) => {
      await countToTwo(page)
      fs.writeFileSync(counter, source.replace('</button>', ' (edited)</button>'))
      await expect.poll(() => page.getByRole('button').textContent()).toContain('(edited)')
      expect(await page.getByRole('button').textContent()).toMatch(/\b2\b/)
    })
  } finally {
    fs.writeFileSync(counter, source)
  }
}

/** Serves the project and checks that an edit reaches the page while the count stays. Gives the output. */
export async function expectHotUpdate(sandbox, root, bin = 'tool-service') {
  const service = path.join(root, 'node_modules/.bin', bin)
  const server = sandbox.run(service, ['serve'], { cwd: root, reject: false })
  let output = ''
  server.all.on('data', (chunk) => (output += chunk))
  try {
    await expectEditToShow(root, () => output)
  } finally {
    server.kill()
    await server
  }
  return output
}
