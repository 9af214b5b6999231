import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import { execaNode } from 'execa'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../harness/linked-project.ts'
import { createSandbox } from '../../harness/sandbox.js'

const FIXTURES = path.resolve(import.meta.dirname, '../../../../fixtures')
afterAll(removeProjects)

/** A copy of a fixture, with links in place of an install. */
function open(fixture, { engine, folder = '', libraries = [] }) {
  const project = linkedProject({ engine, libraries, folder: path.join(fixture, folder) })
  const linked = JSON.parse(project.read('package.json')).devDependencies
  fs.cpSync(path.join(FIXTURES, fixture), folder ? project.resolve('..') : project.root, {
    recursive: true,
  })
  const manifest = JSON.parse(project.read('package.json'))
  Object.assign(manifest.devDependencies, linked)
  project.write({ 'package.json': manifest })
  const print = async (file) => (await execaNode(project.resolve(file))).stdout
  return { ...project, print }
}

describe.each(ENGINES)('on %s', (engine) => {
  test('two projects share one base plugin', async () => {
    const shop = open('shared-base', { engine, folder: 'shop' })
    const blog = open('shared-base', { engine, folder: 'blog' })
    await Promise.all([shop.build(['--banner', 'Release 7']), blog.build()])
    expect([shop.list(), blog.list()]).toEqual([['shop.js'], ['widget.js']])
    expect(shop.read('dist/shop.js')).toMatch(/Release 7[^]*A shop in teal/)
    expect(blog.read('dist/widget.js')).toContain('A blog in black')
  })

  test('an XML rule goes before the script rule of one task, built and served', async () => {
    const project = open('xml-loader', { engine })
    const rules = JSON.parse((await project.run(['inspect', '--rules', '--json'])).stdout)
    expect(rules.feed[rules.feed.indexOf('js') - 1]).toBe('xml')
    expect(rules.app).not.toContain('xml')
    await project.build()
    expect(project.list('dist/feed')).toEqual(['feed.cjs'])
    expect(await project.print('dist/feed/feed.cjs')).toBe('First, Second')

    const server = await project.serve()
    expect(await (await fetch(`${server.url}js/app.js`)).text()).toContain('The web app')
    project.editFile('src/news.xml', 'Second', 'Third')
    await expect.poll(() => project.print('dist/feed/feed.cjs')).toBe('First, Third')
    expect(project.list('dist/feed')).toEqual(['feed.cjs', 'feed.cjs.map'])
    expect(project.exists('dist/js/app.js')).toBe(false)
    await server.stop()
  })

  test('a DLL is built by its own command, and the app uses it', async () => {
    const project = open('vendor-dll', { engine, libraries: ['vue'] })
    const plugin = project.resolve('node_modules/tool-plugin-dll')
    fs.symlinkSync(project.resolve('tool-plugin-dll'), plugin, 'junction')
    const command = engine === 'webpack' ? 'dll' : 'vendor'
    expect((await project.run([command])).all).toContain('Pre-bundled vue for production')
    await project.build()
    const page = { document: {} }
    vm.createContext(page)
    const scripts = [...project.read('dist/index.html').matchAll(/src="\/(.*?)"/g)]
    const [vendor, ...app] = scripts.map(([, file]) => project.read(`dist/${file}`))
    expect(app.join('').length).toBeLessThan(2000)
    page.document.createElement = () => ({})
    for (const source of [vendor, ...app]) vm.runInContext(source, page)
    expect(page.document.title).toBe('From the DLL')
  })
})

test("the DLL plugin's prompt becomes its pluginOptions", async ({ onTestFinished }) => {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const project = linkedProject({
    manifest: { dependencies: { 'tool-plugin-dll': '1.0.0' } },
    files: { 'public/index.html': '<head></head>' },
  })
  const plugin = path.join(FIXTURES, 'vendor-dll/tool-plugin-dll')
  fs.cpSync(plugin, project.resolve('node_modules/tool-plugin-dll'), { recursive: true })
  const args = ['invoke', 'dll', '--no-install', '--packages', 'a,b']
  await sandbox.tool(args, { cwd: project.root, reject: true })
  expect(project.read('tool.config.js')).toMatch(/pluginOptions[^]*dll[^]*\['a', 'b'\]/)
  expect(project.read('public/index.html')).toContain('dll/vendor.js')
})
