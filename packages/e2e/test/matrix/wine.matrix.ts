import fs from 'node:fs'
import path from 'node:path'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { folderState } from '../../harness/folder-state.js'
import { AWKWARD_PATH } from '../../harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../harness/open-page.ts'
import { checkout, copySources, createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender, expectEditToShow } from '../../harness/starter-app.js'
import { startWine } from '../../harness/wine.js'
import { pack } from '../distribution/self-contained-form.ts'

// The tests are one cycle, in order, on Node for Windows.
const sandbox = createSandbox()
let wine, home, app

const tool = (...args) => wine.run(['tool', ...args], app)
const script = (name, ...args) => ['npm', 'run', name, '--', ...args]
const isInstalled = (name) => fs.existsSync(`${app}/node_modules/${name}/package.json`)

async function expectToBuild(...args) {
  fs.rmSync(`${app}/dist`, { recursive: true, force: true })
  const output = await wine.run(script('build', ...args), app)
  // npm's own warnings are about this machine's settings.
  expect(output).not.toMatch(/(?<!npm )warn|deprecat/i)
  await expectBuildToRender(app)
  return output
}

const expectToServe = (root) =>
  expectEditToShow(root, wine.start(script('serve', '--port', '0'), root).output)

beforeAll(async () => {
  wine = await startWine(sandbox)
  home = path.join(wine.drive, AWKWARD_PATH)
  app = path.join(home, 'app')
  fs.mkdirSync(home, { recursive: true })
  fs.renameSync(await pack(sandbox, checkout), path.join(wine.drive, 'tool.tgz'))
  await wine.run(['npm', 'install', '--global', '--prefix=C:\\nodejs', 'C:\\tool.tgz'])
}, 900_000)

afterEach(async () => {
  await closePages()
  await wine.stopAll()
})

afterAll(async () => {
  await wine?.stopAll()
  sandbox.remove()
})

test('create makes a project that passes its own lint', async () => {
  expect(await wine.run(['tool', 'create', 'app', '--default'], home)).toContain(
    `Created app in C:\\${AWKWARD_PATH.replace('/', '\\')}\\app`,
  )
  // What is committed has to work for a colleague on another system.
  for (const file of ['package.json', '.tool/ledger.json']) {
    expect(sandbox.read(`${app}/${file}`), file).not.toMatch(/\\\\|\bC:|\r/)
  }
  expect(await wine.run(script('lint'), app)).toContain('No lint problems')
})

test('add, remove and undo keep an edit and the line ends of its file', async () => {
  const file = `${app}/src/App.vue`
  const edited = sandbox.read(file).replace('<template>', '<template>\n  <p>Mine</p>')
  sandbox.write(file, edited.replaceAll('\n', '\r\n'))
  const before = folderState(app)

  await tool('add', 'router')
  expect(sandbox.read(file)).toMatch(/^(?=[^]*<p>Mine)(?=[^]*<RouterView)/)
  expect(sandbox.read(file)).not.toMatch(/(?<!\r)\n/)
  const added = folderState(app)

  await tool('remove', 'router')
  expect([folderState(app), isInstalled('vue-router')]).toEqual([before, false])

  await tool('undo')
  expect([folderState(app), isInstalled('vue-router')]).toEqual([added, true])
})

test("a plugin in a tarball imports the project's packages, though Wine has no links", async () => {
  const manifest = { name: 'tool-plugin-peek', version: '1.0.0', type: 'module' }
  sandbox.write('peek/package.json', JSON.stringify(manifest))
  sandbox.write(
    'peek/generator.js',
    `import { createRequire } from 'node:module'
    import { version } from 'vue'
    const required = createRequire(import.meta.url)('vue/package.json').version
    export default (api) => api.extendPackage({ seen: [version, required] })`,
  )
  fs.renameSync(await pack(sandbox, sandbox.at('peek')), `${home}/peek.tgz`)
  const { version } = sandbox.readJson(`${app}/node_modules/vue/package.json`)
  const preview = await tool('add', '..\\peek.tgz', '--dry-run')
  expect(preview.replace(/[\s+]/g, '')).toContain(`"seen":["${version}","${version}"]`)
  expect(preview).toContain('file:../peek.tgz')
})

test.each(['rspack', 'webpack'])('build on %s renders', async (engine) => {
  expect(await expectToBuild('--engine', engine)).toContain(`with ${engine}`)
})

test('serve on rspack updates the page and keeps its state', () => expectToServe(app))

test('serve restarts with the new value of a file that the config imports', async () => {
  const setBase = (base) => sandbox.write(`${app}/base.ts`, `export const base: string = '${base}'`)
  const config = `import { base } from './base.ts'\nexport default { publicPath: base }`
  sandbox.write(`${app}/tool.config.js`, config)
  onTestFinished(() => ['tool.config.js', 'base.ts'].forEach((x) => fs.rmSync(`${app}/${x}`)))
  setBase('/first/')
  const { output } = wine.start(script('serve', '--port', '0'), app)
  await expect.poll(output, { timeout: 120_000 }).toMatch(/localhost:\d+\/first\//)
  setBase('/second/')
  await expect.poll(output, { timeout: 120_000 }).toMatch(/localhost:\d+\/second\//)
})

test('the UI adds a plugin, and starts and stops a task', async () => {
  const ui = wine.start(['tool', 'ui', '--headless', '--port', '0'], app)
  const address = /http:\S+(?=\s)/
  await expect.poll(ui.output).toMatch(address)
  const { page, problems } = await openPage(address.exec(ui.output())[0])
  page.setDefaultTimeout(180_000)
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  const visit = (name) => page.getByRole('navigation').getByRole('link', { name }).first().click()

  await visit('Plugins')
  await press('Add pwa')
  await press('Apply')
  await page.getByRole('dialog').getByText('Added pwa').first().waitFor()
  await press('Close')
  expect(isInstalled('@tool/plugin-pwa')).toBe(true)

  await visit('Tasks')
  await visit(/^serve/)
  await page.getByLabel('Port').fill('0')
  await press('Run serve')
  // The link comes from the task, through a named pipe.
  const served = await page.getByRole('link', { name: 'Open the app' }).getAttribute('href')
  expect((await fetch(served)).status).toBe(200)
  await press('Stop serve')
  await page.getByText('Stopped').first().waitFor()
  await expect(fetch(served)).rejects.toThrow()
  expect(problems).toEqual([])
})

test('an ejected project builds, and its config names no path of Windows', async () => {
  await tool('eject')
  expect(isInstalled('@tool/service')).toBe(false)
  expect(sandbox.read(`${app}/rspack.config.js`)).not.toMatch(/\bC:|\w\\\\\w/)
  await expectToBuild()
})

test('a React project on webpack is served with a hot update', async () => {
  await wine.run(['tool', 'create', 'other', '--features', 'react,vitest'], home)
  await expectToServe(`${home}/other`)
})

test('its unit tests pass when started on "c:", as VS Code starts them', async () => {
  sandbox.write(
    `${home}/other/as-vs-code.cjs`,
    `const cwd = process.cwd().replace('C:', 'c:')
    const args = [cwd + '/node_modules/@tool/service/bin/tool-service.cjs', 'test:unit']
    require('node:child_process').execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })`,
  )
  expect(await wine.run(['node', 'as-vs-code.cjs'], `${home}/other`)).toMatch(/Tests +1 passed/)
})

test('a Vue CLI project is adopted, and renders', async () => {
  const root = path.join(home, 'old')
  copySources(path.join(checkout, 'fixtures/adopt/vue-cli-4'), root)
  expect(await wine.run(['tool', 'adopt'], root)).toContain(
    'Adopted this Vue CLI project on Rspack',
  )
  await wine.run(script('build'), root)
  const { page, problems } = await openPage(await hostFolder(`${root}/dist`))
  await page.getByText('Adopted vue-cli-4').waitFor()
  expect(problems).toEqual([])
})
