import { X509Certificate } from 'node:crypto'
import fs from 'node:fs'
import net from 'node:net'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../../e2e/harness/open-page.ts'
import { APP, listen, send, textOf, upgrade } from '../../../../e2e/harness/dev-server.ts'

afterAll(closePages)
afterEach(removeProjects)

const PLUGIN = `
import { createRequire } from 'node:module'
export default (api) => {
  let server
  api.configureDevServer(async (app, devServer) => {
    await new Promise(setImmediate)
    server = devServer.server
    app.use('/mock', (request, response) => response.end('mocked'))
  })
  api.onHook('afterDevServer', ({ port }) => {
    const loaded = Object.keys(createRequire(import.meta.url).cache)
    const webpack = loaded.some((file) => /node_modules.webpack.lib/.test(file))
    console.log(JSON.stringify({ port, address: server.address().address, webpack }))
  })
  api.onHook('closeDevServer', () => console.log('closed'))
}`

/** Another test's server may have the port for a moment. A program that keeps it serves as well. */
async function holdDefaultPort() {
  for (let tries = 0; tries < 40; tries++) {
    if (await listen(net.createServer(), 8080).catch(() => false)) return
    await new Promise((resolve) => setTimeout(resolve, 500))
  }
}

describe.each(ENGINES)('serve on %s', (engine) => {
  test('a busy port fails if it was asked for; the default moves on, on loopback', async () => {
    const files = { ...APP, 'plugin.js': PLUGIN, 'tool.config.json': { plugins: ['./plugin.js'] } }
    const project = linkedProject({ engine, files })
    const busy = await listen(net.createServer())
    const refused = await project.run(['start', '--port', String(busy)])
    expect(refused.exitCode).toBe(1)
    expect(refused.stderr).toContain(`Port ${busy} is already in use.`)

    await holdDefaultPort()
    const server = await project.serve([])
    const port = Number(new URL(server.url).port)
    expect(port).toBeGreaterThan(8080)
    const facts = JSON.stringify({ port, address: '127.0.0.1', webpack: engine === 'webpack' })
    await expect.poll(server.output).toContain(facts)
    expect((await send(server.url, '/mock', { accept: 'text/html' })).body).toBe('mocked')
    expect((await server.stop()).stdout).toContain('closed')
  })

  test('strangers are refused, and only the app and public/ are served', async () => {
    const files = {
      ...APP,
      '.env': 'SECRET=hidden-value',
      'notes.txt': 'hidden-value',
      'public/.well-known/app.txt': 'shown',
      'tool.config.json': { devServer: { allowedHosts: ['app.test', '.preview.test'] } },
    }
    const { url, output } = await linkedProject({ engine, files }).serve()
    for (const headers of [
      { host: 'stranger.test' },
      { host: 'localhost.stranger.test' },
      { host: 'notpreview.test' },
      { host: 'null' },
      { host: '[' },
      { host: 'stranger.test@localhost' },
      { origin: 'http://stranger.test' },
      { origin: 'http://192.0.2.1' },
      { origin: 'null' },
      { origin: 'http://[' },
      { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' },
    ]) {
      const label = JSON.stringify(headers)
      expect((await send(url, '/', headers)).status, label).toBe(403)
      expect(await upgrade(url, '/__tool_hmr', headers), label).toBe(403)
      expect((await send(url, '/')).status).toBe(200)
    }
    for (const name of ['localhost', '[::1]:1', 'APP.test:81', 'preview.test', 'a.preview.test']) {
      const headers = { host: name, origin: `http://${name}` }
      expect((await send(url, '/', headers)).status, name).toBe(200)
      expect(await upgrade(url, '/__tool_hmr', headers), name).toContain('"hot"')
    }
    // Without Sec-Fetch-Site, the browser has to keep the answer from a stranger's page.
    const policyFor = async (referer) =>
      (await send(url, '/js/app.js', { referer })).headers['cross-origin-resource-policy']
    expect(await policyFor('http://stranger.test/')).toBe('same-origin')
    expect(await policyFor('http://app.test:3000/')).toBeUndefined()
    expect(await upgrade(url, '/other')).toBe(404)

    const paths = ['/.env', '//.env', '/notes.txt', '/../notes.txt', '/%2e%2e/notes.txt']
    for (const path of [...paths, '/..%2fnotes.txt', '/..%5cnotes.txt', '/%', '/%00', '//[']) {
      const { status, body } = await send(url, path)
      expect([400, 403, 404], path).toContain(status)
      expect(body, path).not.toMatch(/hidden-value|node_modules/)
      const asPage = await send(url, path, { accept: 'text/html' })
      expect(asPage.body, path).not.toMatch(/hidden-value|node_modules/)
    }
    expect((await send(url, '/.well-known/app.txt')).body).toBe('shown')
    expect(output()).not.toMatch(/^\s+at /m)
  })

  test('https hot-updates, and --open opens it', async () => {
    const project = linkedProject({ engine, files: APP })
    const browser = project.resolve('browser.sh')
    fs.writeFileSync(browser, '#!/bin/sh\necho "$1" > "$0.log"\n', { mode: 0o755 })
    const server = await project.serve(['--port', '0', '--https', '--open'], { BROWSER: browser })
    expect(server.url).toMatch(/^https:/)
    await expect.poll(() => project.read('browser.sh.log').trim()).toBe(server.url)

    const { page } = await openPage(server.url)
    await page.click('button')
    project.editFile('src/label.js', 'first', 'secure')
    await expect.poll(() => textOf(page, 'h1')).toBe('secure')
    expect(await textOf(page, 'button')).toBe('1')
    expect((await send(server.url, '/', { origin: 'null' })).status).toBe(403)
    await page.close()

    const pem = project.read('node_modules/.cache/tool/dev-server.pem')
    expect(new X509Certificate(pem).checkHost('localhost')).toBe('localhost')
  })
})
