import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { pluginProject } from '../../harness/plugin-project.js'
import { startRegistry } from '../../harness/registry.js'
import { checkout } from '../../harness/sandbox.js'

test('a new plugin is tested, published, added by its short name and upgraded', async () => {
  const project = pluginProject()
  const { sandbox } = project
  const registry = await startRegistry(sandbox.at('registry'))
  onTestFinished(registry.close)
  const cwd = sandbox.at('tool-plugin-hello')
  const publish = () => sandbox.run('npm', ['publish', '--registry', registry.url], { cwd })
  const fromRegistry = ['--registry', registry.url]
  const online = { env: { npm_config_prefer_offline: 'false' } }

  await project.ok(['plugin', 'new', 'hello'], { cwd: sandbox.dir })
  expect((await sandbox.run('npm', ['test'], { cwd })).stdout).toMatch(/pass 2\n.*fail 0/)
  for (const dir of [cwd, project.root]) sandbox.write(`${dir}/.npmrc`, registry.npmrc)
  await publish()

  // The service and its engine come from the usual registry; the loopback one has only the plugin.
  await project.ok(['add', 'eslint'])
  await project.ok(['add', 'hello', '--greeting', 'Hi "you"', ...fromRegistry], online)
  const file = 'src/plugins/hello.js'
  expect(project.read(file)).toContain('console.info("Hi \\"you\\"")')
  project.edit(file, /$/, '// mine\n')

  const template = `${cwd}/template/greeting.ejs`
  sandbox.write(template, sandbox.read(template).replace('console.info', 'console.warn'))
  await sandbox.run('npm', ['pkg', 'set', 'version=2.0.0'], { cwd })
  await publish()
  expect(await project.ok(['outdated', ...fromRegistry], online)).toMatch(
    /tool-plugin-hello +1\.0\.0 +2\.0\.0/,
  )
  await project.ok(['upgrade', 'hello', ...fromRegistry], online)
  expect(project.read(file)).toBe('console.warn("Hi \\"you\\"")\n\nexport {}\n// mine\n')
  expect(JSON.parse(project.read('package.json')).devDependencies['tool-plugin-hello']).toBe(
    '^2.0.0',
  )
  expect(project.read('node_modules/tool-plugin-hello/package.json')).toContain('2.0.0')

  const missing = await project.tool(['add', 'nope', ...fromRegistry], online)
  expect(missing.stderr).toContain('There is no plugin named @tool/plugin-nope or tool-plugin-nope')
})

test("the guide's plugin passes the guide's tests, and can be added", async () => {
  const project = pluginProject()
  const { sandbox } = project
  const guide = fs.readFileSync(path.join(checkout, 'docs/writing-a-plugin.md'), 'utf8')
  const examples = [...guide.matchAll(/^```\w+(?: title="(.+)")?\n([^]*?)^```/gm)]
  for (const [, file, code] of examples) sandbox.write(`notice/${file}`, code)
  expect(examples.filter(([, file]) => !file)).toEqual([])
  fs.mkdirSync(sandbox.at('notice/node_modules/@tool'), { recursive: true })
  fs.symlinkSync(
    path.join(checkout, 'packages/test-utils'),
    sandbox.at('notice/node_modules/@tool/test-utils'),
  )

  const { stdout } = await sandbox.run(process.execPath, ['--test'], { cwd: sandbox.at('notice') })
  expect(stdout).toMatch(/pass 2\n.*fail 0/)
  expect(await project.ok(['add', '../notice', '--text', 'Back soon', '--no-install'])).toContain(
    'noticeColor',
  )
  expect(project.read('src/notice.js')).toContain('"Back soon"')
})
