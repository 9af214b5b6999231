import fs from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { digests, REPORT_PLUGIN, wasReused } from './cached-app.ts'

afterAll(removeProjects)

const SLOTS = 'node_modules/.cache/tool/modules'

function smallApp(engine: string, settings = '') {
  const project = linkedProject({
    engine,
    files: {
      'tool.config.js': `export default { configureWebpack: { plugins: [${REPORT_PLUGIN}], ${settings} } }`,
      'src/main.js': `import './steady.js'\nconsole.log('first')`,
      'src/steady.js': `console.log('steady')`,
    },
  })
  const reuses = async (args?: string[]) => wasReused((await project.build(args)).stdout)
  const slots = () => fs.readdirSync(project.resolve(SLOTS))
  return { ...project, reuses, slots }
}

describe.each(ENGINES)('on %s', (engine) => {
  test('builds at once leave one cache, and a damaged one is dropped', async () => {
    const app = smallApp(engine)
    await Promise.all([app.build(), app.build()])
    expect(app.slots()).toHaveLength(1)
    const clean = digests(app, 'dist')
    for (const file of app.list(SLOTS).filter((name) => name.endsWith('.pack'))) {
      const bytes = fs.readFileSync(app.resolve(`${SLOTS}/${file}`))
      app.write({ [`${SLOTS}/${file}`]: bytes.fill(7, bytes.length >> 1) })
    }
    const { all, stderr } = await app.build()
    expect([wasReused(all), stderr]).toEqual([false, ''])
    expect(digests(app, 'dist')).toEqual(clean)
  })

  test('serve starts from its cache, whatever a build beside it does', async () => {
    const app = smallApp(engine)
    const start = async () => {
      const server = await app.serve()
      await expect.poll(server.output, { timeout: 60_000 }).toMatch(/^compiled .*\n/m)
      const script = await (await fetch(new URL('js/app.js', server.url))).text()
      return { ...server, script }
    }
    const first = await start()
    expect(await app.reuses(['--no-cache'])).toBe(false)
    await first.stop()
    app.editFile('src/main.js', 'first', 'second')
    const second = await start()
    expect(wasReused(second.output())).toBe(true)
    expect(second.script).toMatch(/log\(.second/)
    expect(second.script).not.toMatch(/log\(.first/)
  })
})

test('old caches and those of killed runs are deleted', async () => {
  const app = smallApp('rspack')
  const killed = `${SLOTS}/abc.${2 ** 22 + 1}.def`
  app.write({ [`${killed}/data/0.pack`]: 'half' })
  for (let count = 0; count < 12; count++) app.write({ [`${SLOTS}/key${count}/seal`]: '' })
  await app.build()
  expect(app.slots()).toHaveLength(8)
  expect(app.exists(killed)).toBe(false)
  expect(await app.reuses()).toBe(true)
})

test('a folder that cannot be written does not stop a build', async () => {
  const app = smallApp('rspack')
  // Permissions would not stop root.
  app.write({ 'node_modules/.cache': '' })
  expect((await app.build()).stderr).toBe('')
  expect(app.list()).toContain('index.html')
})

test("the user's own setting wins", async () => {
  const app = smallApp('rspack', 'cache: false')
  await app.build()
  expect(app.exists(SLOTS)).toBe(false)
})
