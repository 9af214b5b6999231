import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const CONFIG = `export default [{ rules: { 'prefer-const': 'error', 'no-console': 'warn' } }]`

const project = (files, libraries = ['eslint']) =>
  linkedProject({
    engine: 'rspack',
    plugins: ['eslint'],
    libraries,
    files: { 'eslint.config.js': CONFIG, ...files },
  })

test('one warning gives the same exit code with and without CI', async () => {
  const { run } = project({
    'tool.config.json': { lintOnSave: 'error' },
    'src/main.js': 'console.log(1)\n',
    'dist/built.js': 'let a = 1\n',
  })
  for (const CI of [undefined, 'true']) {
    const result = await run(['lint'], { CI })
    expect(result.stdout).toContain('no-console')
    expect(result.exitCode).toBe(0)
    for (const engine of ENGINES) {
      expect(await run(['build', '--engine', engine], { CI })).toMatchObject({ exitCode: 0 })
    }
  }
  const strict = await run(['lint', '--max-warnings', '0'])
  expect(strict.stderr).toContain('ESLint found 1 warning; --max-warnings is 0.')
  expect(strict.exitCode).toBe(1)
})

test('errors fail, and only --fix changes the named files', async () => {
  const source = 'let a = 1\r\nexport { a }\r\n'
  const { run, read } = project({ 'src/[id].js': source, 'src/other.js': source })
  const result = await run(['lint'])
  expect(result.stderr).toContain('ESLint found 2 errors.')
  expect(result.exitCode).toBe(1)
  expect(read('src/[id].js')).toBe(source)

  expect(await run(['lint', '--fix', 'src/[id].js'])).toMatchObject({ exitCode: 0 })
  expect(read('src/[id].js')).toBe(source.replace('let', 'const'))
  expect(read('src/other.js')).toBe(source)
})

test('--fix leaves a file in a code page as it is, and still reports its errors', async () => {
  const legacy = Buffer.from("let a = 'caf\xe9'\nexport { a }\n", 'latin1')
  const marked = "\uFEFFlet a = 'café'\nexport { a }\n"
  const { run, read, resolve } = project({ 'src/old.js': legacy, 'src/marked.js': marked })
  const { all, exitCode } = await run(['lint', '--fix'])
  expect(fs.readFileSync(resolve('src/old.js'))).toEqual(legacy)
  expect(read('src/marked.js')).toBe(marked.replace('let', 'const'))
  expect(all).toContain('src/old.js is not UTF-8, so it was not fixed.')
  expect(all).toMatch(/old\.js\n.*prefer-const/)
  expect(exitCode).toBe(1)
})

test.each([
  ['a missing path', ['nope.js'], {}, ['eslint'], 2, 'No files matching'],
  ['a bad limit', ['--max-warnings', 'few'], {}, ['eslint'], 2, 'must be a whole number'],
  ['a broken config', [], { 'eslint.config.js': 'export {' }, ['eslint'], 1, 'eslint.config.js'],
  ['no ESLint', [], {}, [], 1, 'npm install -D eslint'],
])('%s is explained', async (_, args, files, libraries, exitCode, message) => {
  const result = await project(files, libraries).run(['lint', ...args])
  expect(result.stderr).toContain(message)
  expect(result.stderr).not.toMatch(/^\s+at /m)
  expect(result.exitCode).toBe(exitCode)
})
