import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { folderState } from '../../../e2e/harness/folder-state.js'
import { launchBrowser } from '../../../e2e/harness/launch-browser.js'
import { startUi } from '../../../e2e/harness/running-ui.js'
import { checkout, copySources, createSandbox } from '../../../e2e/harness/sandbox.js'

// The tests are one visit, in order.
const sandbox = createSandbox()
const home = sandbox.at('work (old)/项目 [1]')
const app = `${home}/shop`
const faults = []
let ui, browser, page

const button = (name) => page.getByRole('button', { name, exact: true })
const dialog = () => page.getByRole('dialog')
const visit = (name) => page.getByRole('navigation').getByRole('link', { name }).first().click()
const shows = (text, within = page) => within.getByText(text).first().waitFor()

async function apply(outcome) {
  await button('Apply').click()
  await shows(outcome, dialog())
  await button('Close').click()
}

beforeAll(async () => {
  copySources(path.join(checkout, 'fixtures/tool-plugin-notes'), `${home}/notes`)
  ui = await startUi(sandbox, { cwd: home })
  browser = await launchBrowser()
  page = await browser.newPage()
  page.setDefaultTimeout(240_000)
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (entry) => entry.type() === 'error' && faults.push(entry.text()))
  page.on(
    'request',
    (request) => request.url().startsWith(ui.url.origin) || faults.push(request.url()),
  )
  await page.goto(ui.url.href)
})

afterAll(async () => {
  await browser?.close()
  await ui?.stop()
  sandbox.remove()
})

test('a project is created by keyboard, with the questions of the terminal', async () => {
  sandbox.write('toolrc', '{ "packageManager": "npm" }')
  await shows('No projects yet')
  await button('Create').press('Enter')
  await shows('notes', dialog())
  await page.keyboard.type('shop')
  await page.keyboard.press('Enter')
  await shows('Pick a preset')
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Enter')

  await shows('Choose the features')
  for (const name of [/^TypeScript/, /^ESLint/])
    await page.getByRole('checkbox', { name }).uncheck()
  await page.getByRole('checkbox', { name: /^React/ }).check()
  await page.keyboard.press('Enter')
  await shows('Choose either vue or react')
  await page.getByRole('checkbox', { name: /^React/ }).uncheck()
  for (const question of ['Choose the features', 'Which version', 'Where should', 'Save these']) {
    await shows(question)
    await page.keyboard.press('Enter')
  }
  await shows('Installing dependencies with npm')
  await shows('Created shop')
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { name: 'Dashboard' }).waitFor()
  expect(sandbox.readJson(`${app}/package.json`).devDependencies).toHaveProperty([
    '@tool/plugin-rspack',
  ])
})

test('a plugin shows its diff first, and Escape then changes nothing', async () => {
  const before = folderState(app, { records: true })
  await visit('Plugins')
  await button('Add pwa').click()
  await shows(/^\+\s+"@tool\/plugin-pwa"/, dialog())
  await page.keyboard.press('Escape')
  await shows('Nothing was changed')
  await button('Close').click()
  expect(folderState(app, { records: true })).toEqual(before)

  await button('Add pwa').click()
  await apply('Added pwa')
  await button('Remove pwa').waitFor()
})

test('an edit to App.vue survives adding the router, with git and without', async () => {
  const file = `${app}/src/App.vue`
  const edited = sandbox.read(file).replace('<template>', '<template>\n  <p>Mine</p>')
  sandbox.write(file, edited)
  async function addRouter() {
    await button('Add router').click()
    await button('Yes').click()
    await apply('Added router')
    expect(sandbox.read(file)).toMatch(/<p>Mine<\/p>[^]*<RouterView|<RouterView[^]*<p>Mine<\/p>/)
  }
  await addRouter()
  await button('Undo “add router”').click()
  await apply('Undid')
  expect(sandbox.read(file)).toBe(edited)

  fs.rmSync(`${app}/.git`, { recursive: true })
  await addRouter()
})

test('a form edits the config and keeps its comments', async () => {
  const config = (pwa) =>
    `// Ours\nexport default {\n  publicPath: '/shop/', // by the host\n${pwa}}\n`
  sandbox.write(`${app}/tool.config.js`, config("  pwa: {\n    name: 'Old', // short\n  },\n"))
  await visit('Configuration')
  expect(await page.getByLabel('App name').inputValue()).toBe('Old')
  await page.getByLabel('App name').fill("Kim's <b>shop")
  await page.getByLabel('Theme colour').fill('#12')
  await shows('Write a CSS colour')
  await page.getByLabel('Theme colour').fill('#123')
  await button('Save').click()
  await apply('Done')
  expect(sandbox.read(`${app}/tool.config.js`)).toBe(
    config("  pwa: {\n    name: 'Kim\\'s <b>shop', // short\n    themeColor: '#123',\n  },\n"),
  )
})

test('the resolved config says why a value is there', async () => {
  await visit('Resolved config')
  await button('output').click()
  await button('Why output.publicPath?').click()
  await shows('tool.config.js:3', dialog())
  await button('Close').click()
  await button('resolve').click()
  await button('extensionAlias').click()
  await button('Why resolve.extensionAlias..js?').click()
  await shows('".ts"', dialog())
  await button('Close').click()
})

test('a build shows its errors, and then its sizes and coloured log', async () => {
  const main = sandbox.read(`${app}/src/main.js`)
  sandbox.write(`${app}/src/main.js`, `import './<img src=x>.js'\n${main}`)
  await visit('Tasks')
  await visit(/^build/)
  await page.getByLabel('Output folder').fill('out put')
  await button('Run build').click()
  await shows('<img src=x>.js', page.locator('.callout.error'))
  await shows('<img src=x>.js', page.getByRole('log'))

  sandbox.write(`${app}/src/main.js`, main)
  await button('Run build').click()
  await shows(/^js\/vendors/, page.getByRole('table', { name: 'Bundle sizes' }))
  await page.getByRole('log').locator('.ansi-green', { hasText: 'done' }).waitFor()
  expect(sandbox.readJson(`${app}/out put/manifest.webmanifest`).name).toBe("Kim's <b>shop")
})

test('serve gives a link to the app, and stops', async () => {
  await visit(/^serve/)
  await page.getByLabel('Port').fill('0')
  await button('Run serve').click()
  const address = await page.getByRole('link', { name: 'Open the app' }).getAttribute('href')
  expect((await fetch(address)).status).toBe(200)
  await button('Stop serve').click()
  await shows('Stopped')
  await expect(fetch(address)).rejects.toThrow()
})

test("a third party's plugin adds a view and a widget", async () => {
  await visit('Plugins')
  await page.getByRole('searchbox').fill('../notes')
  await button('Add as typed').click()
  await apply('Added notes')
  await visit('Notes')
  await page.getByLabel('New note').fill('Order fruit')
  await page.keyboard.press('Enter')
  await shows('Noted')
  expect(await page.getByRole('img', { name: 'Open notes' }).textContent()).toBe('1')
  await visit('Dashboard')
  await shows('Order fruit')

  await button('Arrange').click()
  await button('Hide Project').click()
  await button('Move Latest note earlier').click()
  const titles = () => page.getByRole('heading', { level: 2 }).allTextContents()
  await expect.poll(titles).toEqual(['Tasks', 'Latest note', 'Latest bundle'])
  await page.reload()
  await expect.poll(titles).toEqual(['Tasks', 'Latest note', 'Latest bundle'])

  await visit('Plugins')
  await button('Undo “add notes”').click()
  await apply('Undid')
  await page.getByRole('link', { name: 'Notes' }).waitFor({ state: 'detached' })
})

test('a library is added, found outdated and removed', async () => {
  await visit('Dependencies')
  await page.getByLabel('Package to add').fill('ms@2.0.0')
  await page.keyboard.press('Enter')
  await apply('Added ms')
  await page.getByRole('button', { name: /^Update ms to 2\.[1-9]/ }).waitFor()
  await button('Remove ms').click()
  await apply('Removed ms')
  expect(sandbox.readJson(`${app}/package.json`).dependencies).not.toHaveProperty('ms')
})

test('creating over files names them with the question', async () => {
  sandbox.write(`${home}/old/README.md`, 'Mine')
  await page.getByRole('link', { name: /^Projects/ }).click()
  await button('Create').click()
  await shows('notes', dialog())
  await page.keyboard.type('old\n')
  await button('Continue').and(page.locator('form:has([type=radio]) button')).click()
  await shows('How should the project go into this folder?')
  await shows('README.md', dialog())
  await page.keyboard.press('Escape')
  await button('Close').click()
})

test("an imported project shows its plugin's marks and faults", async () => {
  sandbox.write(`${home}/old/package.json`, '{ "toolPlugins": { "ui": ["ui.cjs"] } }')
  sandbox.write(
    `${home}/old/a.js`,
    `export default (x) => x.component('w', async () => { throw 'No widget' })`,
  )
  sandbox.write(`${home}/old/b.js`, `throw 'No addon'`)
  sandbox.write(`${home}/old/never.js`, 'await new Promise(() => {})')
  sandbox.write(
    `${home}/old/ui.cjs`,
    `module.exports = (api) => {
      for (const id of ['never', 'a', 'b']) api.addClientAddon({ id, path: id + '.js' })
      api.registerWidget({ id: 'w', title: 'W', component: 'w' })
      api.setProgress({ status: 'Indexing', progress: 0.4 })
      api.addSuggestion({ id: 's', label: 'Skip it', handler: api.removeProgress })
    }`,
  )
  await button('Import').click()
  await dialog().getByRole('button', { name: /^old/ }).press('Enter')
  await dialog().getByRole('button', { name: 'Import' }).click()
  for (const text of ['No addon', 'No widget']) await shows(text)
  expect(await page.getByLabel('Indexing').getAttribute('value')).toBe('0.4')
  await button('Skip it').click()
  await page.getByLabel('Indexing').waitFor({ state: 'detached' })
})

test('a conflict is settled in the page', async () => {
  const plugin = (version) => {
    sandbox.write(
      `${home}/words/package.json`,
      JSON.stringify({ name: 'tool-plugin-words', version }),
    )
    sandbox.write(
      `${home}/words/generator.js`,
      `module.exports = ({ tree }) => tree.write('a.txt', '${version}\\n')`,
    )
  }
  plugin('1.0.0')
  await visit('Plugins')
  await page.getByRole('searchbox').fill('../words')
  await button('Add as typed').click()
  await apply('Added words')
  sandbox.write(`${home}/old/a.txt`, 'Mine\n')
  plugin('2.0.0')
  await page.reload()
  await button('Upgrade tool-plugin-words').click()
  await shows('-Mine', dialog())
  await page.getByRole('radio', { name: 'Write markers' }).check()
  await page.keyboard.press('Enter')
  await shows('+<<<<<<< mine', dialog())
  expect(sandbox.read(`${home}/old/a.txt`)).toBe('Mine\n')
  await apply('Wrote conflict markers')
  expect(sandbox.read(`${home}/old/a.txt`)).toMatch(/Mine\n[^]*2\.0\.0/)
})

test("a registry's descriptions are shown as text", async ({ onTestFinished }) => {
  const description = '<img src=x onerror=alert(1)> <b>Bold</b>'
  const found = { name: 'tool-plugin-bold', version: '1.0.0', description, maintainers: [] }
  const registry = http.createServer((_, response) =>
    response.end(JSON.stringify({ objects: [{ package: found }] })),
  )
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  const env = { npm_config_registry: `http://127.0.0.1:${registry.address().port}/` }
  const second = await startUi(sandbox, { cwd: `${home}/old`, env })
  onTestFinished(() => (registry.close(), second.stop()))
  const tab = await browser.newPage()
  await tab.goto(`${second.base}#/plugins`)
  await tab.getByRole('searchbox').fill('bold')
  await shows(description, tab)
  expect(await tab.locator('main img, main b').count()).toBe(0)
})

test('the theme follows the system until one is chosen', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(background).not.toBe(light)
  await page.getByLabel('Theme').selectOption('light')
  await expect.poll(background).toBe(light)
})

test('the page had no error, asked no other host, and notices when the server stops', async () => {
  expect(faults).toEqual([])
  expect((await ui.stop()).exitCode).toBe(0)
  await shows('The server has stopped')
})
