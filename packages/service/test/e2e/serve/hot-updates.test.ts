import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../../e2e/harness/open-page.ts'
import { APP, listen, overlayText, send, textOf } from '../../../../e2e/harness/dev-server.ts'

afterAll(closePages)

const ALIASED = {
  'tsconfig.json': '{ // Ours\n  "compilerOptions": { "paths": { "~/*": ["./src/*"], }, },\n}',
  'src/index.js': APP['src/index.js'].replace('./style.css', '~/style.css'),
}

/** The processes that run in a folder. Only Linux tells. */
function processesIn(dir) {
  const runsThere = (pid) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/cwd`) === dir
    } catch {
      return false
    }
  }
  return fs.existsSync('/proc') ? fs.readdirSync('/proc').filter(runsThere) : undefined
}

describe.each(ENGINES)('serve on %s', (engine) => {
  let project, server
  afterAll(removeProjects)
  beforeAll(async () => {
    project = linkedProject({
      engine,
      folder: 'work (old)/my 项目 [1]',
      files: {
        ...APP,
        ...ALIASED,
        'public/robots.txt': 'one',
        'dist/index.html': 'the last build',
      },
    })
    server = await project.serve()
  })

  test('script and style edits keep the state of the page', async () => {
    const { page, problems } = await openPage(server.url)
    await page.click('button')
    project.write({ 'src/label.js': `export const label = 'second'` })
    await expect.poll(() => textOf(page, 'h1')).toBe('second')
    project.editFile('src/style.css', '1, 2, 3', '4, 5, 6')
    const color = () => page.$eval('h1', (h1) => getComputedStyle(h1).color)
    await expect.poll(color).toBe('rgb(4, 5, 6)')
    expect(await textOf(page, 'button')).toBe('1')
    expect(problems).toEqual([])
    await page.close()
  })

  test('old updates are dropped from memory, with their source maps', async () => {
    const { page } = await openPage(server.url)
    const fetched = []
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname))
    for (let n = 0; n < 32; n++) {
      project.write({ 'src/label.js': `export const label = 'edit ${n}'` })
      await expect.poll(() => textOf(page, 'h1'), { interval: 10 }).toBe(`edit ${n}`)
    }
    const updates = fetched.filter((file) => file.endsWith('.hot-update.js'))
    const statuses = (file) =>
      Promise.all([file, `${file}.map`].map(async (x) => (await send(server.url, x)).status))
    expect(await statuses(updates[0])).toEqual([404, 404])
    expect(await statuses(updates.at(-20))).toEqual([200, 200])
    await page.close()
  })

  test('an error shows in the terminal and the overlay until it is fixed', async () => {
    const { page } = await openPage(server.url)
    project.write({ 'src/label.js': `export const label = = 'broken'` })
    await expect.poll(() => overlayText(page)).toContain('src/label.js:1')
    expect(await overlayText(page)).not.toContain('node_modules')
    await expect.poll(server.output).toContain(`= = 'broken'`)
    project.write({ 'src/label.js': `export const label = 'fixed'` })
    await expect.poll(() => textOf(page, 'h1')).toBe('fixed')
    await expect.poll(() => overlayText(page)).toBe('')
    await page.close()
  })

  test('routes get the page, and missing files do not', async () => {
    const { page, problems } = await openPage(`${server.url}users/ada.lovelace`)
    expect(await textOf(page, 'button')).toBe('0')
    expect(problems).toEqual([])
    expect((await send(server.url, '/missing.js', { accept: '*/*' })).status).toBe(404)
    await page.close()
  })

  test('public files are served, and a change reloads the page', async () => {
    const { page } = await openPage(server.url)
    await page.click('button')
    let edits = 0
    // The page may not have its socket yet, so the edit is repeated.
    const editAndRead = () => {
      project.write({ 'public/robots.txt': `edit ${++edits}` })
      return textOf(page, 'button')
    }
    await expect.poll(editAndRead, { interval: 1000 }).toBe('0')
    expect((await send(server.url, '/robots.txt')).body).toBe(`edit ${edits}`)
    await page.close()
  })

  test('behind a reverse proxy, the socket follows the address of the page', async () => {
    const target = { host: '127.0.0.1', port: Number(new URL(server.url).port) }
    const front = http.createServer((request, response) => {
      const options = { ...target, path: request.url, headers: request.headers }
      http.get(options, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      )
    })
    const upgrades = []
    front.on('upgrade', (request, socket) => {
      upgrades.push(request.url)
      const back = net.connect(target)
      const headers = Object.entries(request.headers).map((pair) => `${pair.join(': ')}\r\n`)
      back.write(`GET ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`)
      back.on('error', () => socket.destroy()).pipe(socket)
      socket.on('error', () => back.destroy()).pipe(back)
    })
    const { page } = await openPage(`http://127.0.0.1:${await listen(front)}/`)
    await page.click('button')
    project.write({ 'src/label.js': `export const label = 'proxied'` })
    await expect.poll(() => textOf(page, 'h1')).toBe('proxied')
    expect(await textOf(page, 'button')).toBe('1')
    expect(upgrades).toEqual(['/__tool_hmr'])
    await page.close()
  })

  test('with no terminal it stops cleanly on SIGTERM, and dist/ and the sources are as they were', async () => {
    await openPage(server.url)
    expect(processesIn(project.root)).not.toEqual([])
    expect(await server.stop()).toMatchObject({ exitCode: 0 })
    expect(processesIn(project.root) ?? []).toEqual([])
    expect(Object.keys(ALIASED).map(project.read)).toEqual(Object.values(ALIASED))
    await expect(send(server.url, '/')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
    expect(project.list()).toEqual(['index.html'])
    expect(project.read('dist/index.html')).toBe('the last build')
  })
})
