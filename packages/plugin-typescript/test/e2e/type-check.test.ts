import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { execa } from '../../../e2e/harness/libraries.js'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../e2e/harness/open-page.ts'
import { APP, overlayText, textOf } from '../../../e2e/harness/dev-server.ts'

afterAll(closePages)
afterEach(removeProjects)

const TSCONFIG = {
  compilerOptions: { strict: true, skipLibCheck: true, lib: ['es2020'], types: [] },
  include: ['src'],
}

const project = (engine, files = {}, libraries = ['typescript']) =>
  linkedProject({
    engine,
    plugins: ['typescript'],
    libraries,
    files: {
      'src/index.js': APP['src/index.js'].replaceAll('label.js', 'label.ts'),
      'src/style.css': '',
      'src/label.ts': `export const label: string = 'first'\n`,
      'tsconfig.json': TSCONFIG,
      ...files,
    },
  })

/** The checkers of this project that are running. */
async function checkersOf({ root }) {
  const { stdout } = await execa('ps', ['-A', '-ww', '-o', 'args'])
  const temp = /tool-e2e-\w+/.exec(root)[0]
  return stdout.split('\n').filter((line) => line.includes(temp) && line.includes('--noEmit'))
}

describe.each(ENGINES)('type checks on %s', (engine) => {
  test('an error fails the build and keeps the previous output', async () => {
    const app = project(engine)
    await app.build()
    const output = () => app.list().map((file) => [file, app.read(`dist/${file}`)])
    const before = output()
    app.editFile('src/label.ts', `'first'`, '2')
    const { exitCode, stderr } = await app.run(['build'])
    expect(stderr).toContain(`src/label.ts:1:14\nTS2322: Type 'number' is not assignable`)
    expect(stderr).toContain('> 1 | export const label: string = 2')
    expect(exitCode).toBe(1)
    expect(output()).toEqual(before)
    expect(app.list('src')).toEqual(['index.js', 'label.ts', 'style.css'])
  })

  test('serve shows an error, still hot-updates, and leaves no checker behind', async () => {
    const app = project(engine)
    const server = await app.serve()
    const { page } = await openPage(server.url)
    await page.click('button')
    await expect.poll(server.output).toContain('No type errors.')

    app.editFile('src/label.ts', `'first'`, '2')
    await expect.poll(() => overlayText(page)).toContain('TS2322')
    await expect.poll(server.output).toContain('Found 1 type error.')
    await expect.poll(() => textOf(page, 'h1')).toBe('2')
    app.editFile('src/label.ts', '2', `'third'`)
    await expect.poll(() => textOf(page, 'h1')).toBe('third')
    await expect.poll(() => overlayText(page)).toBe('')
    expect(await textOf(page, 'button')).toBe('1')
    await page.close()

    app.write({ '.env': 'A=1' })
    await expect.poll(server.output).toMatch(/Restarting.*No type errors/s)
    expect(await checkersOf(app)).toHaveLength(1)
    expect(await server.stop()).toMatchObject({ exitCode: 0 })
    expect(await checkersOf(app)).toEqual([])
  })
})

test('the checker dies with a server that is killed', async () => {
  const app = project('rspack')
  const child = app.run(['serve', '--port', '0'])
  let output = ''
  child.all.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output).toContain('No type errors.')
  expect(await checkersOf(app)).toHaveLength(1)
  child.kill('SIGKILL')
  await expect.poll(() => checkersOf(app)).toEqual([])
})

test('vue-tsc checks components, also through project references', async () => {
  const files = {
    // As people save them: UTF-16, a byte-order mark, CRLF, a comment and a trailing comma.
    'tsconfig.json': Buffer.from(
      '\uFEFF{ "files": [], // None\r\n "references": [{ "path": "./tsconfig.app.json" }], }',
      'utf16le',
    ),
    'tsconfig.app.json': '\uFEFF{\r\n "extends": "./base.json",\r\n}',
    'base.json': Buffer.from(`\uFEFF${JSON.stringify(TSCONFIG)}`, 'utf16le'),
    'src/App.vue': '<script setup lang="ts">\nconst count: number = "one"\n</script>\n',
  }
  const { exitCode, stderr } = await project('rspack', files, ['typescript', 'vue', 'vue-tsc']).run(
    ['build'],
  )
  expect(stderr).toContain('src/App.vue:2:7\nTS2322')
  expect(exitCode).toBe(1)
})

test.each([
  ['a bad tsconfig', { 'tsconfig.json': { compilerOptions: { strct: true } } }, 'TS5025'],
  ['a missing tsconfig', { 'tool.config.json': { typeCheck: { tsconfig: 'x' } } }, 'x does not'],
])('%s fails the build', async (_, files, message) => {
  const { exitCode, stderr } = await project('rspack', files).run(['build'])
  expect(stderr).toContain(message)
  expect(exitCode).toBe(1)
})

test('without TypeScript the install command is given, unless the check is off', async () => {
  const app = project('rspack', {}, [])
  expect((await app.run(['build'])).stderr).toContain('npm install -D typescript@6')
  app.write({ 'tool.config.json': { typeCheck: false } })
  await app.build()
  expect(app.list()).toContain('index.html')
})
