import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { afterAll, beforeAll, expect } from 'vitest'
import { closePages, openPage } from '../../harness/open-page.ts'
import { createSandbox } from '../../harness/sandbox.js'
import { memoryProject } from './memory-project.ts'

export { ENGINES } from '../../harness/linked-project.ts'

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** Serves a folder below `base` as a static host would, with a fallback for paths of pages. */
async function host(dir, base) {
  const server = http.createServer(({ url }, response) => {
    const extension = path.extname(url)
    const file = path.join(dir, extension ? url.slice(base.length) : 'index.html')
    if (!url.startsWith(base) || !fs.existsSync(file)) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': TYPES[extension] ?? 'text/html' })
    response.end(fs.readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: () => server.close() }
}

/**
 * Creates and installs one project with every feature of a framework. Gives a function that
 * generates a project of any plugins and lends it that install.
 */
export function useProjects(framework, more = []) {
  const sandbox = createSandbox()
  let count = 0

  beforeAll(async () => {
    const names = [framework, 'typescript', 'router', 'store', 'eslint', 'rspack']
    const preset = JSON.stringify({ plugins: Object.fromEntries(names.map((name) => [name, {}])) })
    const args = ['create', 'installed', '-i', preset, '-m', 'npm', '-n', '--no-install']
    await sandbox.tool(args, { reject: true })
    const add = ['install', '--save-dev', 'webpack-dev-server@5', ...more]
    await sandbox.run('npm', add, { cwd: sandbox.at('installed') })
    fs.renameSync(sandbox.at('installed/node_modules'), sandbox.at('node_modules'))
  })
  afterAll(async () => {
    await closePages()
    sandbox.remove()
  })

  async function visit(url, use) {
    const { page } = await openPage('about:blank')
    const problems = []
    page.setDefaultTimeout(90_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (entry) => /error|warn/.test(entry.type()) && problems.push(entry.text()))
    try {
      await page.goto(url)
      await use(page)
    } finally {
      await page.close()
      expect.soft(problems).toEqual([])
    }
  }

  return async function generate(plugins, { files = {}, router, store, ...settings } = {}) {
    const root = sandbox.at(`work (old)/my 项目 [${count++}]`)
    const ids = ['@tool/service', ...plugins.map((name) => `@tool/plugin-${name}`)]
    const devDependencies = Object.fromEntries(ids.map((id) => [id, '*']))
    const project = memoryProject({ 'package.json': JSON.stringify({ devDependencies }) }, settings)
    await project.create(store ? plugins.filter((name) => name !== 'store') : plugins)
    if (store) await project.add('store', store)
    if (router) await project.add('router', router)
    const write = (file, text) => sandbox.write(path.join(root, file), text)
    for (const [file, text] of Object.entries({ ...project.sources(), ...files })) write(file, text)

    const bin = (name) => sandbox.at('node_modules/.bin', name)
    const run = (name, ...args) => sandbox.run(bin(name), args, { cwd: root, reject: false })

    return {
      run,
      write,
      edit: (file, from, to) => write(file, sandbox.read(path.join(root, file)).replace(from, to)),

      /** Runs the project's own checks, which must have nothing to say. */
      async expectToPassChecks() {
        const { lint, typecheck } = project.manifest().scripts
        const commands = [lint && `${lint} --max-warnings 0`, typecheck].filter(Boolean)
        for (const command of commands) {
          const { exitCode, all } = await run(...command.split(' '))
          expect(exitCode, `${command}\n${all}`).toBe(0)
        }
      },

      /** Builds without a warning, and opens the result. The console must stay clean. */
      async build(engine, use, base = '/') {
        const { exitCode, all } = await run('tool-service', 'build', '--engine', engine)
        expect(exitCode, all).toBe(0)
        expect(all).not.toMatch(/warn/i)
        const site = await host(path.join(root, 'dist'), base)
        await visit(site.url, use).finally(site.close)
      },

      /** Serves the project and opens it. The console must stay clean. */
      async serve(engine, use) {
        const server = run('tool-service', 'serve', '--engine', engine, '--port', '0')
        const address = /http:\/\/(localhost|127\.0\.0\.1):\d+\//
        let output = ''
        server.all.on('data', (chunk) => (output += chunk))
        try {
          await expect.poll(() => output, { timeout: 120_000 }).toMatch(address)
          await visit(address.exec(output)[0], use)
        } finally {
          server.kill()
          await server
        }
      },
    }
  }
}

export const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).textContent()).toContain(text)

export const expectStyle = (page, selector, property, value) =>
  expect
    .poll(() => page.locator(selector).evaluate((node, p) => getComputedStyle(node)[p], property))
    .toBe(value)
