import path from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { asTested } from '../../harness/as-tested.js'
import { folderState } from '../../harness/folder-state.js'
import { closePages, hostFolder, openPage } from '../../harness/open-page.ts'
import { checkout, copySources, createSandbox } from '../../harness/sandbox.js'
import { KEY, openTerminal } from '../../harness/terminal.js'

afterAll(closePages)

function oldProject(fixture) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  Object.assign(sandbox.env, asTested('npm'))
  const cwd = sandbox.at('work (old)/my 项目 [1]/app')
  copySources(path.join(checkout, 'fixtures/adopt', fixture), cwd)
  const tool = (...args) => sandbox.tool(args, { cwd })
  const json = async (...args) => {
    const { stdout, all, exitCode } = await tool(...args, '--json')
    expect(exitCode, all).toBe(0)
    return JSON.parse(stdout)
  }
  async function expectToShow(url) {
    const { page, problems } = await openPage(url)
    await page.getByText(`Adopted ${fixture}`).waitFor()
    expect(problems).toEqual([])
    await page.close()
  }
  async function expectToServe() {
    const bin = `${cwd}/node_modules/.bin/tool-service`
    const options = { cwd, reject: false, env: { BROWSER: 'none' } }
    const server = sandbox.run(bin, ['serve', '--port', '0'], options)
    onTestFinished(() => server.kill())
    let output = ''
    server.all.on('data', (chunk) => (output += chunk))
    const address = /http:\/\/(localhost|127\.0\.0\.1):\d+\S*(?=\s)/
    await expect.poll(() => output).toMatch(address)
    await expectToShow(address.exec(output)[0])
    server.kill()
    await server
  }
  return { sandbox, cwd, tool, json, expectToShow, expectToServe }
}

test.each([
  ['vue-cli-4', 'Vue CLI', 'dist'],
  ['react-scripts', 'react-scripts', 'build'],
  ['build-scripts', 'build-scripts', 'build'],
])('the %s fixture is adopted, built, served and given back', async (fixture, toolchain, dist) => {
  const { sandbox, cwd, json, expectToShow, expectToServe } = oldProject(fixture)
  const before = folderState(cwd, { records: true })
  const preview = await json('adopt', '--dry-run')
  expect(folderState(cwd, { records: true })).toEqual(before)

  const result = await json('adopt')
  expect(result).toMatchObject({ toolchain, engine: 'rspack', tried: true })
  expect(result.changes).toEqual(preview.changes.map(({ path, action }) => ({ path, action })))
  const { 'package.json': manifest, ...sources } = before
  expect(folderState(cwd)).toMatchObject(sources)
  expect(sandbox.read(`${cwd}/package.json`)).not.toBe(manifest.content)
  expect(sandbox.exists(`${cwd}/${dist}`)).toBe(false)
  expect((await json('adopt')).changes).toEqual([])

  await sandbox.run('npm', ['run', 'build'], { cwd })
  await expectToShow(await hostFolder(`${cwd}/${dist}`))
  await expectToServe()

  await json('undo', '--no-install')
  const kept = Object.entries(folderState(cwd, { records: true }))
  expect(Object.fromEntries(kept.filter(([file]) => !file.startsWith(`${dist}/`)))).toEqual(before)
})

test('a project that only webpack can build stays on it, and is told why', async () => {
  const { sandbox, cwd, tool, json, expectToServe } = oldProject('build-scripts')
  sandbox.write(
    `${cwd}/tool.config.mjs`,
    `export default { plugins: [(api) => {
      api.logger.warn('The moon is left behind.')
      api.chainWebpack(() => {
        if (api.bundler.name === 'rspack') throw new Error('This hook is webpack only.')
        if (process.env.BROKEN) throw new Error('Broken everywhere.')
      })
      // The trial has to end although this keeps its process alive.
      if (api.context.command === 'build') setInterval(() => {}, 1000)
    }] }`,
  )
  const before = folderState(cwd, { records: true })
  const failed = await sandbox.tool(['adopt'], { cwd, env: { BROKEN: '1' } })
  expect(failed.exitCode).toBe(1)
  expect(failed.stderr).toMatch(
    /With Rspack:[^]*webpack only[^]*With webpack:[^]*Broken everywhere/,
  )
  expect(folderState(cwd, { records: true })).toEqual(before)

  const { all } = await tool('adopt')
  expect(all).toMatch(/stays on webpack[^]*This hook is webpack only/)
  expect(all).toMatch(/Not carried over:[^]*- The moon is left behind/)
  expect(sandbox.read(`${cwd}/package.json`)).not.toContain('rspack')
  await expectToServe()

  await json('undo', '--no-install')
  expect(folderState(cwd, { records: true })).toEqual(before)
})

test('in a terminal, what is lost is listed before the question', async () => {
  const { sandbox, cwd } = oldProject('react-scripts')
  const manifest = sandbox.readJson(`${cwd}/package.json`)
  manifest.scripts.odd = 'node node_modules/react-scripts/scripts/odd.js'
  sandbox.write(`${cwd}/package.json`, JSON.stringify(manifest))
  const before = folderState(cwd, { records: true })
  const terminal = openTerminal(sandbox, ['adopt'], { cwd })
  await terminal.answer('Apply these changes?', 'n', KEY.enter)
  expect(await terminal.exitCode).toBe(0)
  expect(terminal.output()).toMatch(/Not carried over:[^]*odd[^]*Apply these changes/)
  expect(folderState(cwd, { records: true })).toEqual(before)
})

test('a project of another kind is refused', async () => {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  sandbox.write('app/package.json', '{ "scripts": { "build": "vite build" } }')
  const { exitCode, stderr } = await sandbox.tool(['adopt'], { cwd: sandbox.at('app') })
  expect([exitCode, stderr]).toEqual([
    1,
    expect.stringContaining('is not a Vue CLI, react-scripts'),
  ])
  expect(Object.keys(folderState(sandbox.at('app'), { records: true }))).toEqual(['package.json'])
})

test('of two lockfiles, the one counts whose manager is installed', async () => {
  const { sandbox, cwd } = oldProject('react-scripts')
  const adopt = (...args) =>
    sandbox.tool(['adopt', '--dry-run', ...args], { cwd, env: { PATH: sandbox.at('empty') } })
  sandbox.write(`${cwd}/yarn.lock`, '')
  expect((await adopt()).stderr).toContain('yarn is not installed')
  expect((await adopt('-m', 'npm')).exitCode).toBe(0)
  sandbox.write(`${cwd}/package-lock.json`, '{}')
  expect((await adopt()).exitCode).toBe(0)
})
