import http from 'node:http'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { WebSocketServer } from '../../../../e2e/harness/libraries.js'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../../e2e/harness/open-page.ts'
import { APP, listen, send, textOf, upgrade } from '../../../../e2e/harness/dev-server.ts'

afterAll(closePages)
afterEach(removeProjects)

function createBackend() {
  const upgrades = []
  const sockets = new WebSocketServer({ noServer: true })
  const server = http.createServer((request, response) => {
    if (request.url !== '/cut') return response.end(`${request.headers.host} ${request.url}`)
    response.write('half', () => response.destroy())
  })
  server.on('upgrade', (request, socket, head) => {
    upgrades.push(request.url)
    if (request.url === '/plain') socket.end('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok')
    else sockets.handleUpgrade(request, socket, head, (client) => client.send('from backend'))
  })
  return { server, upgrades }
}

describe.each(ENGINES)('the proxy on %s', (engine) => {
  test('on / it takes all but the app, and survives a backend that misbehaves', async () => {
    const backend = createBackend()
    const host = `127.0.0.1:${await listen(backend.server)}`
    const config = `export default { devServer: { proxy: {
      '^/v\\\\d/': { target: 'http://${host}', pathRewrite: { '^/v1': '/one' }, ws: false },
      '/**/*.php': { target: 'http://${host}', changeOrigin: false },
      '/page': { target: 'http://${host}', bypass: () => '/index.html' },
      '/mock': { target: 'http://${host}', bypass: () => '/robots.txt' },
      '/faulty': { target: 'http://${host}', pathRewrite() { throw new Error('bad rewrite') } },
      '/': { target: 'http://${host}', ws: true },
    } } }`
    const files = { ...APP, 'tool.config.js': config, 'public/robots.txt': 'local' }
    const project = linkedProject({ engine, files })
    const { url, output } = await project.serve()
    const body = async (path, headers) => (await send(url, path, headers)).body

    expect(await body('/api?a=1')).toBe(`${host} /api?a=1`)
    expect(await body('/v1/users')).toBe(`${host} /one/users`)
    expect(await body('/a/b.php', { host: 'localhost' })).toBe('localhost /a/b.php')
    expect(await body('/page', { accept: 'text/html' })).toContain('<script')
    expect(await body('/robots.txt')).toBe('local')
    expect(await body('/mock', { accept: 'text/html' })).toBe('local')
    expect(await body('/faulty')).toContain('bad rewrite')
    await expect(body('/cut')).rejects.toMatchObject({ code: 'ECONNRESET' })
    expect(await upgrade(url, '/live')).toBe('from backend')
    expect(await upgrade(url, '/plain')).toBe(200)
    expect(await upgrade(url, '/guarded', { origin: 'http://stranger.test' })).toBe(403)

    const { page } = await openPage(url)
    await page.click('button')
    project.editFile('src/label.js', 'first', 'second')
    await expect.poll(() => textOf(page, 'h1')).toBe('second')
    expect(backend.upgrades).toEqual(['/live', '/plain'])

    backend.server.close()
    expect((await send(url, '/api')).status).toBe(502)
    expect(await upgrade(url, '/live')).toBe(502)
    await expect.poll(output).toContain(`Could not proxy /api to http://${host}: ECONNREFUSED`)
    project.editFile('src/label.js', 'second', 'third')
    await expect.poll(() => textOf(page, 'h1')).toBe('third')
    expect(await textOf(page, 'button')).toBe('1')
    await page.close()
  })
})

test('a lone URL gets what is not a page or a file', async () => {
  const host = `127.0.0.1:${await listen(createBackend().server)}`
  const files = { ...APP, 'tool.config.json': { devServer: { proxy: `http://${host}` } } }
  const { url } = await linkedProject({ engine: 'rspack', files }).serve()
  const accept = 'text/html'
  expect((await send(url, '/users')).body).toBe(`${host} /users`)
  expect((await send(url, '/users', { accept }, 'POST')).body).toBe(`${host} /users`)
  expect((await send(url, '/users', { accept })).body).toContain('<script')
})
