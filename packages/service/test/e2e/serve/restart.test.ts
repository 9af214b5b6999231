import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../../e2e/harness/open-page.ts'
import { APP, send, textOf } from '../../../../e2e/harness/dev-server.ts'

afterAll(closePages)
afterEach(removeProjects)

describe.each(ENGINES)('serve on %s', (engine) => {
  test('restarts for the config, its imports and env files, and outlives a broken one', async () => {
    const project = linkedProject({
      engine,
      files: {
        ...APP,
        'src/label.js': 'export const label = `${WORD} ${process.env.TOOL_APP_NAME}`',
        '.env.staging': 'TOOL_APP_NAME=ada',
        'word.js': `export default 'hello'`,
        'tool.config.js': `import word from './word.js'
          export default { define: { WORD: JSON.stringify(word) }, devServer: {} }`,
      },
    })
    const server = await project.serve(['--port', '0', '--mode', 'staging'])
    const { page } = await openPage(server.url)
    const expectTitle = (text) => expect.poll(() => textOf(page, 'h1')).toBe(text)
    await expectTitle('hello ada')

    project.editFile('word.js', 'hello', 'goodbye')
    await expectTitle('goodbye ada')
    project.write({ '.env.staging.local': 'TOOL_APP_NAME=grace' })
    await expectTitle('goodbye grace')

    project.editFile('tool.config.js', 'devServer: {}', 'devServer: {')
    await expect.poll(server.output).toMatch(/tool\.config\.js failed.*Waiting for the next save/s)
    expect((await send(server.url, '/')).status).toBe(200)

    const failsLate = `plugins: [(api) => api.configureDevServer(() => { throw new Error('late') })]`
    project.editFile('tool.config.js', 'devServer: {', failsLate)
    await expect.poll(async () => (await send(server.url, '/').catch(() => ({}))).status).toBe(503)

    project.write({ '.env.staging': '', '.env.staging.local': '' })
    project.editFile('tool.config.js', failsLate, 'devServer: {}')
    await expectTitle('goodbye undefined')
    await page.close()
    expect(await server.stop()).toMatchObject({ exitCode: 0 })
  })

  test('no asset is missing with a publicPath of ./, /a/b/ or a full URL', async () => {
    const files = {
      'tool.config.json': { publicPath: './' },
      'public/note.txt': 'note',
      'src/big.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!--${'x'.repeat(20_000)}--></svg>`,
      'src/lazy.css': 'body { background: url(./big.svg) }',
      'src/lazy.js': `import './lazy.css'\nexport { default } from './big.svg'`,
      'src/index.js': `import('./lazy.js').then(async (lazy) => {
        await fetch(lazy.default).then((response) => response.text())
        const note = await fetch(process.env.BASE_URL + 'note.txt')
        document.body.innerHTML = '<h1>' + (await note.text()) + '</h1>'
      })`,
    }
    const project = linkedProject({ engine, files })
    const { url, output } = await project.serve()
    for (const [publicPath, base] of [
      ['./', ''],
      ['/a/b/', 'a/b/'],
      ['https://cdn.test/c/', 'c/'],
    ]) {
      if (base) project.write({ 'tool.config.json': { publicPath } })
      await expect.poll(output).toContain(`Local:   ${url}${base}\n`)
      for (const address of [url, `${url}${base}deep/route`]) {
        const { page, problems } = await openPage(address)
        await expect.poll(() => textOf(page, 'h1')).toBe('note')
        expect(problems, publicPath).toEqual([])
        await page.close()
      }
    }
  })

  test('serves several tasks at once, each under its own path', async () => {
    const config = `export default { plugins: [(api) => api.registerTask('admin', (config) => {
      config.mode('development').context(api.resolve()).entry('admin').add('./src/admin.js')
      config.output.path(api.resolve('dist/admin')).publicPath('/admin/').filename('admin.js')
    })] }`
    const files = { ...APP, 'tool.config.js': config, 'src/admin.js': 'console.log("admin one")' }
    const project = linkedProject({ engine, files })
    const { url } = await project.serve()
    const { page } = await openPage(url)
    await page.click('button')
    project.editFile('src/admin.js', 'one', 'two')
    await expect.poll(async () => (await send(url, '/admin/admin.js')).body).toContain('admin two')
    project.editFile('src/label.js', 'first', 'second')
    await expect.poll(() => textOf(page, 'h1')).toBe('second')
    expect(await textOf(page, 'button')).toBe('1')
    await page.close()
  })
})
