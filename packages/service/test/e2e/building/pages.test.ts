import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, describe, expect, test } from 'vitest'
import { execa } from '../../../../e2e/harness/libraries.js'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../../e2e/harness/open-page.ts'
import { createSandbox } from '../../../../e2e/harness/sandbox.js'
import { runInProcess } from '../in-process.ts'

const sandbox = createSandbox()
afterAll(async () => {
  await closePages()
  await removeProjects()
  sandbox.remove()
})

const show = (text) => `import { shared } from './shared.js'; import dep from 'dep'
  document.body.textContent = [${text}, shared, dep].join(' ')`

const files = {
  'tool.config.json': {
    publicPath: '/site/',
    integrity: true,
    manifest: true,
    pages: {
      index: 'src/home.js',
      admin: {
        entry: 'src/admin.js',
        template: 'public/back.html',
        filename: 'office/index.html',
        title: 'Office',
        chunks: ['chunk-vendors', 'chunk-common', 'admin'],
        team: 'Blue',
      },
    },
  },
  'public/back.html': '<head><title><%= title %> <%= team %></title></head><body></body>',
  'public/robots.txt': '',
  'src/home.js': `${show('"home"')}
    import './home.css'
    window.lazy = import('./lazy.js').then((lazy) => lazy.default, () => 'refused')`,
  'src/home.css': 'body { margin: 3px; background: url(./logo.svg) }',
  'src/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/lazy.js': 'import "./lazy.css"; export default "loaded"',
  'src/lazy.css': 'body { color: rgb(1, 2, 3) }',
  'src/admin.js': `import only from 'only'; import { more } from 'dep'; ${show('only + more')}`,
  'src/shared.js': 'export const shared = String("shared-code")',
  'node_modules/dep/index.js': 'export default String("dep-code"); export const more = String()',
  'node_modules/only/index.js': 'export default String("admin-code")',
}

describe.for(ENGINES)('%s', (engine) => {
  const project = linkedProject({ engine, files })
  const manifest = () => JSON.parse(project.read('dist/asset-manifest.json'))
  const onDisk = (address) => address.replace('/site/', 'dist/')
  let site

  test('each page runs its own code, and shares the rest', async () => {
    await project.build(['--report', '--report-json'])
    site = await hostFolder(project.resolve('dist'), '/site/')
    const { page, problems } = await openPage(site)
    expect(await page.textContent('body')).toBe('home shared-code dep-code')
    expect(await page.evaluate('lazy')).toBe('loaded')
    await page.goto(`${site}office/index.html`)
    expect(await page.textContent('body')).toBe('admin-code shared-code dep-code')
    expect([await page.title(), problems]).toEqual(['Office Blue', []])
    const holders = (text) =>
      project.list('dist/js').filter((file) => project.read(`dist/js/${file}`).includes(text))
    expect(['shared-code', 'dep-code', 'admin-code'].flatMap(holders).join(' ')).toMatch(
      /^chunk-common\S+ chunk-vendors\S+ admin\S+$/,
    )
    expect(['dist/back.html', 'dist/robots.txt'].map(project.exists)).toEqual([false, true])
  })

  test('the manifest names what the page loads', () => {
    const { files, entries, integrity } = manifest()
    expect(entries.index.css).toEqual([files['index.css']])
    expect(entries.index.js).toHaveLength(3)
    expect(project.exists(onDisk(files['src/logo.svg']))).toBe(true)
    for (const address of [...entries.index.js, ...entries.index.css]) {
      expect(project.read('dist/index.html')).toContain(
        `"${address}" integrity="${integrity[address]}" crossorigin="anonymous"`,
      )
    }
  })

  test('the browser refuses an altered file, lazy or not', async () => {
    const { files } = manifest()
    const lazy = (extension) => files[Object.keys(files).find((x) => x.match(`^\\d+${extension}$`))]
    for (const [address, probe, result] of [
      [lazy('.js'), 'lazy', 'refused'],
      [lazy('.css'), 'lazy', 'refused'],
      [files['index.js'], 'typeof lazy', 'undefined'],
      [files['index.css'], 'getComputedStyle(document.body).margin', '8px'],
    ]) {
      const file = onDisk(address)
      const original = project.read(file)
      project.write({ [file]: `${original}/**/` })
      const { page } = await openPage(site)
      expect(await page.evaluate(probe), address).toBe(result)
      await page.close()
      project.write({ [file]: original })
    }
  })

  test('the reports say what is in each file', async () => {
    const report = JSON.parse(project.read('dist/report.json'))
    const find = (name) => report.files.find(({ path }) => path.includes(name))
    const modules = (name) => find(name).modules.map(({ path }) => path)
    expect(find('vendors')).toMatchObject({
      size: fs.statSync(project.resolve(find('vendors').path)).size,
      entries: ['index', 'admin'],
    })
    expect(modules('vendors')).toEqual(['node_modules/dep/index.js'])
    expect(modules('css/index')).toEqual(['src/home.css'])
    expect(modules('js/admin')).toContain('src/admin.js')

    const { page, problems } = await openPage(
      pathToFileURL(project.resolve('dist/report.html')).href,
    )
    await page.getByRole('searchbox').fill('only/')
    await page.locator('aside button').click()
    expect(await page.textContent('nav')).toContain('js/admin')
    expect(await page.textContent('.found')).toContain('node_modules/only/index.js')
    expect(problems).toEqual([])
  })

  test('another checkout gives the same bytes', async () => {
    const other = linkedProject({ engine, files, folder: 'same depth/other place' })
    await other.build()
    expect(other.read('dist/asset-manifest.json')).toBe(project.read('dist/asset-manifest.json'))
  })

  test('serve falls back to the page that a path belongs to', async () => {
    const { url, stop } = await project.serve()
    const get = async (path) =>
      (await fetch(url + path, { headers: { accept: 'text/html' } })).text()
    for (const path of ['admin', 'admin/users/1', 'office/a.b?c']) {
      expect(await get(path), path).toContain('Office Blue')
    }
    expect(await get('administer')).toMatch(/src="\/site\/js\/index.js"><\/script>/)
    await stop()
  })
})

test('it ejects, and the plain config keeps the pages, hashes, manifest and env files', async () => {
  const scripts = { lib: 'tool-service build --target lib' }
  const project = linkedProject({ files, manifest: { scripts } })
  const { all, exitCode } = await sandbox.tool(['eject', '--no-install'], { cwd: project.root })
  expect(exitCode, all).toBe(0)
  expect(all).toContain('The script "lib" runs')
  expect(project.read('webpack.config.js')).toContain("to: '/site/office/index.html'")
  for (const name of ['webpack', 'ejs', '@swc', 'lightningcss', 'dotenv']) {
    const installed = fs.realpathSync(
      project.resolve(`node_modules/@tool/service/node_modules/${name}`),
    )
    fs.symlinkSync(installed, project.resolve(`node_modules/${name}`), 'junction')
  }
  // With a stand-in for the loader that only an install would bring.
  project.write({
    '.env': Buffer.from('\uFEFFWHO=é\r\nTOOL_APP_A=${NONE:-$WHO}', 'utf16le'),
    'src/lazy.js': 'export default process.env.TOOL_APP_A',
    'node_modules/swc-loader/package.json': {},
    'node_modules/swc-loader/index.js': 'module.exports = (source) => source',
  })
  const build = `import webpack from 'webpack'; import config from './webpack.config.js'
    webpack(await config({}, {}), (error, stats) => console.log(error ?? stats.toString('errors-only')))`
  const run = await execa('node', ['--input-type=module', '-e', build], { cwd: project.root })
  expect(run.stdout).toBe('')
  const { files: built, integrity } = JSON.parse(project.read('dist/asset-manifest.json'))
  expect(project.read('dist/office/index.html')).toContain(integrity[built['admin.js']])
  const { page } = await openPage(await hostFolder(project.resolve('dist'), '/site/'))
  expect(await page.evaluate('lazy')).toBe('é')
})

test.for([
  [{ pages: { a: { title: 'A' } } }, '"pages.a" in tool.config.json needs an "entry"'],
  [{ pages: { a: { entry: 'a', filename: '../a.html' } } }, 'inside the output folder'],
  [{ pages: { a: 'a', b: { entry: 'b', filename: './a.html' } } }, 'writes a.html, as "a" does'],
  [{ pages: { a: { entry: 'a', template: 'x.html' } } }, 'x.html, which does not exist'],
  [{ manifest: '../list.json' }, 'must stay inside the output folder'],
])('refuses %j', async ([config, message]) => {
  const { stderr } = await runInProcess(linkedProject({ files: { 'tool.config.json': config } }), [
    'build',
  ])
  expect(stderr).toContain(message)
})
