import fs from 'node:fs'
import { expect, test } from 'vitest'
import service from '../../service/package.json' with { type: 'json' }
import { add, adopt, create, eject, invoke, outdated, remove, upgrade } from '../src/index.ts'
import { SERVICE_MAJOR } from '../src/plugins/service-version.ts'
import { temporaryFolder } from './temporary-folder.ts'

const options = { install: false }

function projectWithService(version) {
  const { at, write, context } = temporaryFolder()
  const devDependencies = { '@tool/service': 'file:../service', 'tool-plugin-old': 'file:../old' }
  const writePackage = (folder, name, version, range) =>
    write(`${folder}/package.json`, { name, version, peerDependencies: { '@tool/service': range } })
  write('app/package.json', { devDependencies, scripts: { build: 'x' } })
  for (const folder of ['service', 'app/node_modules/@tool/service']) {
    writePackage(folder, '@tool/service', version)
  }
  for (const folder of ['old', 'app/node_modules/tool-plugin-old']) {
    writePackage(folder, 'tool-plugin-old', '1.0.0', '~1.2.0')
  }
  const files = () => fs.readdirSync(at('.'), { recursive: true }).sort()
  async function expectRefusal(run, message, hint = '') {
    const before = [files(), fs.readFileSync(at('app/package.json'))]
    await expect(run({ ...context, cwd: at('app') })).rejects.toMatchObject({
      code: 'VERSION_MISMATCH',
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    })
    expect([files(), fs.readFileSync(at('app/package.json'))]).toEqual(before)
  }
  return { context: { ...context, cwd: at('app') }, write, writePackage, expectRefusal }
}

test('the CLI knows the service that is released with it', () => {
  expect(SERVICE_MAJOR).toBe(Number.parseInt(service.version))
})

test('a plugin and a service that do not fit are refused, whichever arrives', async () => {
  const { writePackage, expectRefusal } = projectWithService('1.2.0')
  writePackage('new', 'tool-plugin-new', '3.0.0', '^1.5.0')
  writePackage('next', '@tool/service', '1.5.0')
  await expectRefusal(
    (context) => add(context, '../new', options),
    'tool-plugin-new 3.0.0 needs @tool/service ^1.5.0, and the project has 1.2.0.',
    'tool upgrade service',
  )
  const outgrown =
    'tool-plugin-old 1.0.0 needs @tool/service ~1.2.0, and the project would have 1.5'
  await expectRefusal(
    (context) => upgrade(context, 'service', { ...options, to: '../next' }),
    outgrown,
    'newer version of old',
  )
  const inlinePreset = { plugins: { '@tool/service': { version: '../next' }, '../old': {} } }
  await expectRefusal((context) => create(context, '../fresh', { inlinePreset }), outgrown)
})

test.each([
  ['assertCliVersion(9)', '@tool/cli ^9'],
  ["assertCliServiceVersion('>=1.5')", '@tool/service >=1.5'],
])("a generator's %s stops add", async (call, message) => {
  const { write, writePackage, expectRefusal } = projectWithService('1.2.0')
  writePackage('new', 'tool-plugin-new', '1.0.0')
  write('new/generator.cjs', `module.exports = (api) => { api.tree.write('a', 'a'); api.${call} }`)
  await expectRefusal((context) => add(context, '../new', options), message)
})

test('a service of a later major version is neither installed nor worked on', async () => {
  const tooNew = '@tool/service 2.0.0 is too new for tool'
  const older = projectWithService('1.2.0')
  older.writePackage('next', '@tool/service', '2.0.0')
  await older.expectRefusal((context) => upgrade(context, 'service', { to: '../next' }), tooNew)

  const { context, expectRefusal } = projectWithService('2.0.0')
  for (const command of [add, invoke, remove, upgrade]) {
    await expectRefusal((context) => command(context, 'old', options), tooNew, 'Update tool')
  }
  for (const command of [adopt, eject]) await expectRefusal(command, tooNew)
  expect(await outdated(context)).toEqual({ outdated: [], failed: [] })
})
