import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../e2e/harness/open-page.ts'
import { created } from '../../../e2e/harness/memory-project.ts'

afterAll(closePages)
afterAll(removeProjects)

const ICONS = path.resolve(import.meta.dirname, '../../template/icons')
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' }
const WAIT = { timeout: 30_000 }

function project(engine, config, files = {}) {
  const icons = fs
    .readdirSync(ICONS)
    .map((name) => [`public/icons/${name}`, fs.readFileSync(path.join(ICONS, name))])
  return linkedProject({
    engine,
    plugins: ['pwa'],
    files: {
      'tool.config.js': `export default ${config}`,
      'src/main.js': `document.body.textContent = 'one'
        window.loadLazy = () => import('./lazy.js').then((it) => it.default)
        addEventListener('pwa:update', (event) => (window.update = event.detail))`,
      'src/lazy.js': `export default 'lazy'`,
      'public/50% é@2.txt': 'odd name',
      'public/take#1.txt': '',
      'public/_redirects': '',
      ...Object.fromEntries(icons),
      ...files,
    },
  })
}

/** A static host that can be cut off. A browser's offline switch may not reach its workers. */
async function host(dir, base) {
  const state = { url: '', isOnline: true }
  const server = http.createServer((request, response) => {
    if (!state.isOnline) return void request.socket.destroy()
    const name = decodeURIComponent(request.url.slice(base.length)) || 'index.html'
    const file = path.join(dir, name)
    response.setHeader('cache-control', 'no-store')
    response.setHeader('access-control-allow-origin', '*')
    if (name === 'login') return void response.end('from the server')
    if (name === '_redirects' || !fs.existsSync(file)) return void response.writeHead(404).end()
    response.setHeader('content-type', TYPES[path.extname(file)] ?? 'text/plain')
    response.end(fs.readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}${base}` })
}

const poll = (page, read) => expect.poll(() => page.evaluate(read).catch(String), WAIT)
const bodyText = () => document.body.textContent.trim()
const fetchText = (page, url) => page.evaluate((url) => fetch(url).then((it) => it.text()), url)

/** The page stays open, since a new load would apply a version that the browser found by itself. */
const awaitUpdate = (page) =>
  poll(page, () => {
    document.dispatchEvent(new Event('visibilitychange'))
    return typeof window.update?.apply
  }).toBe('function')

async function openInstalled(url) {
  const opened = await openPage(url)
  await poll(opened.page, () => navigator.serviceWorker.controller?.state).toBe('activated')
  return opened
}

test('webpack: the app loads offline, is updated, and can be withdrawn', async () => {
  const app = project('webpack', `{ publicPath: '/shop/', integrity: true, pwa: { name: 'Shop' } }`)
  await app.build()
  const site = await host(app.resolve('dist'), '/shop/')
  const { page, problems } = await openInstalled(site.url)
  expect(problems).toEqual([])
  expect(await page.getAttribute('script[src*=register]', 'integrity')).toMatch(/^sha384-/)
  const browser = await page.context().newCDPSession(page)
  const { errors, data } = await browser.send('Page.getAppManifest')
  expect(errors).toEqual([])
  expect(JSON.parse(data)).toMatchObject({ name: 'Shop', icons: [{}, {}, { purpose: 'maskable' }] })

  await page.goto(`${site.url}login`)
  await poll(page, bodyText).toBe('from the server')
  site.isOnline = false
  await page.goto(`${site.url}users/jo.doe?tab=1`)
  await poll(page, bodyText).toBe('one')
  expect(await page.evaluate('loadLazy()')).toBe('lazy')
  expect(await fetchText(page, '/shop/50%25 é@2.txt')).toBe('odd name')

  site.isOnline = true
  app.editFile('src/main.js', 'one', 'two')
  app.editFile('src/lazy.js', 'lazy', 'lazier')
  await app.build()
  await awaitUpdate(page)
  expect(await page.evaluate('loadLazy()')).toBe('lazy')
  await page.goto(site.url)
  await poll(page, bodyText).toBe('two')

  app.editFile('tool.config.js', `name: 'Shop'`, 'serviceWorker: false')
  await app.build()
  await page.reload()
  await poll(page, async () => [navigator.serviceWorker.controller, await caches.keys()]).toEqual([
    null,
    [],
  ])
})

test('rspack: a relative path and runtime caching work, and builds are identical', async () => {
  const workbox = `{
    exclude: ['late.txt'],
    runtimeCaching: [
      { urlPattern: /late/g, handler: 'CacheFirst', options: { cacheName: 'late', expiration: { maxEntries: 2 } } },
    ],
  }`
  const config = `{ publicPath: './', pwa: { workbox: ${workbox} } }`
  const app = project('rspack', config, { 'public/late.txt': 'late' })
  const output = () => app.list().map((file) => [file, app.read(`dist/${file}`)])
  await app.build()
  const first = output()
  await app.build()
  expect(output()).toEqual(first)
  expect(app.read('dist/service-worker.js')).not.toMatch(/late\.txt","revision|process\.env/)

  const site = await host(app.resolve('dist'), '/any/where/')
  const { page } = await openInstalled(site.url)
  await fetchText(page, 'late.txt')
  await poll(page, async () => (await (await caches.open('late')).keys()).length).toBe(1)
  site.isOnline = false
  await page.goto(`${site.url}about`)
  expect(await page.evaluate('loadLazy()')).toBe('lazy')
  expect(await fetchText(page, 'late.txt')).toBe('late')

  site.isOnline = true
  await page.goto(site.url)
  app.editFile('src/main.js', 'one', 'two')
  await app.build()
  await awaitUpdate(page)
  await page.evaluate('update.apply()')
  await poll(page, bodyText).toBe('two')
})

test("rspack: the project's own worker caches files from another host", async () => {
  const worker = `import { page } from './page'
    const urls: string[] = self.__WB_MANIFEST.map(({ url }) => url)
    self.oninstall = (event) => event.waitUntil(caches.open(process.env.NODE_ENV).then((it) => it.addAll(urls)))
    self.onfetch = (event) => event.respondWith(caches.match(event.request.mode === 'navigate' ? page : event.request))`
  const app = project('rspack', '{}', {
    'src/worker.ts': worker,
    'src/page.ts': `export const page = 'index.html'`,
  })
  const [site, cdn] = [
    await host(app.resolve('dist'), '/'),
    await host(app.resolve('dist'), '/v1/'),
  ]
  const config = { publicPath: cdn.url, sourceMap: true, pwa: { serviceWorker: 'src/worker.ts' } }
  app.editFile('tool.config.js', '{}', JSON.stringify(config))
  await app.build()
  expect(JSON.parse(app.read('dist/service-worker.js.map')).mappings).toMatch(/^;/)
  const { page } = await openInstalled(site.url)
  site.isOnline = cdn.isOnline = false
  await page.goto(`${site.url}deep/link`)
  expect(await page.evaluate('loadLazy()')).toBe('lazy')
  expect(await page.evaluate(() => caches.keys())).toEqual(['production'])
})

test('serve links the manifest, and registers nothing', async () => {
  const { url } = await project('rspack', `{ pwa: { themeColor: '#123456' } }`).serve()
  const { page, problems } = await openPage(url)
  expect(await page.getAttribute('meta[name=theme-color]', 'content')).toBe('#123456')
  const manifest = await fetchText(page, await page.getAttribute('link[rel=manifest]', 'href'))
  expect(JSON.parse(manifest).theme_color).toBe('#123456')
  expect(await page.content()).not.toContain('register-worker')
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([])
  expect(problems).toEqual([])
})

test.each([
  [`{ themeColour: 'red' }`, 'Did you mean "themeColor"?'],
  [`{ serviceWorker: 'src/none.js' }`, 'there is no such file'],
  [`{ workbox: { navigateFallback: 'none.html' } }`, 'not a precached page'],
])('pwa: %s is explained', async (pwa, message) => {
  const result = await project('rspack', `{ pwa: ${pwa} }`).run(['build'])
  expect(result.stderr).toContain(message)
  expect(result.stderr).not.toMatch(/^\s+at /m)
  expect(result.exitCode).toBe(1)
})

test('the generator adds icons, and remove takes them back', async () => {
  const app = await created([])
  const before = app.sources()
  await app.add('pwa')
  expect(app.read('public/icons/maskable-512.png')).toContain('PNG')
  await app.remove('pwa')
  expect(app.sources()).toEqual(before)
})
