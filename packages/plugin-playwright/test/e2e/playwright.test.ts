import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { findBrowser } from '../../../e2e/harness/find-browser.js'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'

let project
const run = (args, env) =>
  project.run(['test:e2e', ...args], { CHROME_PATH: findBrowser(), ...env })
const addressIn = (output) => /http:\/\/localhost:\d+\S*/.exec(output)[0]
const answers = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  )

beforeAll(async () => {
  project = await generatedProject(
    { playwright: {} },
    {
      engine: 'rspack',
      files: {
        'tool.config.json': { publicPath: '/shop/', plugins: ['./complain.js'] },
        // As lint on save and the type check do. The overlay would take the starter test's click.
        'complain.js': `export default (api) =>
          api.onHook('afterDevServer', ({ showErrors }) => showErrors('lint', ['Untidy']))`,
        'src/unit.test.js': 'throw new Error("This file is for Vitest.")',
        'e2e/more.spec.js': `
        import fs from 'node:fs'
        import { expect, test } from '@playwright/test'
        test('fails', ({ baseURL }) => expect(baseURL).toBe('other'))
        test('hangs', ({ baseURL }) => new Promise(() => fs.writeFileSync('started', baseURL)))`,
      },
    },
  )
})
afterAll(removeProjects)

test('runs the starter test in a browser, and stops the server after a failure', async () => {
  const { all, exitCode } = await run([
    '--engine',
    'webpack',
    '--grep-invert',
    'hangs',
    '--workers=1',
  ])
  expect(all).toMatch(/✓.*the start page counts clicks/)
  expect(all).toMatch(/1 failed[^]*1 passed/)
  expect(exitCode).toBe(1)
  expect(await answers(addressIn(all))).toBe(false)
})

test('a signal stops the tests and the server', async () => {
  const child = run(['-g', 'hangs'])
  await expect.poll(() => project.exists('started') && project.read('started')).toMatch(/shop/)
  expect(await answers(project.read('started'))).toBe(true)
  child.kill('SIGTERM')
  expect((await child).exitCode).toBe(143)
  expect(await answers(project.read('started'))).toBe(false)
})

test('--url takes the place of the server, and is checked', async () => {
  const server = http.createServer((_, response) => response.end())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  const { all } = await run(['--url', url, '-g', 'fails']).finally(() => server.close())
  expect(all).toContain(url)
  expect(all).not.toContain('Compiled')
  expect((await run([`--url=${url}`])).all).toContain('Nothing answers at 127.0.0.1')
  expect((await run(['--url', 'localhost:80'])).exitCode).toBe(2)
})

test('names a wrong CHROME_PATH', async () => {
  const { all, exitCode } = await run([], { CHROME_PATH: project.resolve('none') })
  expect([exitCode, all]).toEqual([1, expect.stringContaining('is not a file')])
})

test('runs no test when the app does not compile', async () => {
  fs.rmSync(project.resolve('src/counter.js'))
  const { all, exitCode } = await run([])
  expect([exitCode, all]).toEqual([1, expect.stringContaining('The app does not compile')])
  expect(await answers(addressIn(all))).toBe(false)
})
