import fs from 'node:fs'
import { expect, test } from 'vitest'
import { pluginProject } from '../../../../e2e/harness/plugin-project.js'
import { KEY, openTerminal } from '../../../../e2e/harness/terminal.js'

const OFFLINE = '--no-install'
const feature = (api) => {
  api.extendPackage({ scripts: { feature: 'run' } })
  api.tree.write('src/feature/index.js', 'export default {}\n')
  api.injectImports(api.entryFile, "import feature from './feature'")
  api.injectAppUse(api.entryFile, 'feature')
}

test('add installs from a subfolder; undo and remove take the dependencies back', async () => {
  const project = pluginProject({ 'node_modules/.keep': '' })
  project.sandbox.write('lib/package.json', '{ "name": "lib", "version": "1.0.0" }')
  const generator = (api) => api.extendPackage({ dependencies: { lib: 'file:../lib' } })
  project.plugin('x', { generator })
  const before = project.state()
  const installed = () =>
    ['lib', 'tool-plugin-x'].map((name) => project.exists(`node_modules/${name}`))

  await project.ok(['add', '../../plugins/x'], { cwd: `${project.root}/src` })
  expect(installed()).toEqual([true, true])
  expect(JSON.parse(project.read('package.json')).devDependencies).toEqual({
    'tool-plugin-x': 'file:../plugins/x',
  })
  await project.ok(['remove', 'x'])
  expect([installed(), project.state()]).toEqual([[false, false], before])
  expect(await project.ok(['remove', 'x'])).toContain('removed already')
  await project.ok(['undo'])
  expect(installed()).toEqual([true, true])
  await project.ok(['undo'])
  expect([installed(), project.state()]).toEqual([[false, false], before])
  expect(await project.ok(['undo'])).toContain('nothing to undo')
})

test('add takes a tarball with dependencies, and a git URL', async () => {
  const project = pluginProject()
  const { sandbox } = project
  const packed = project.plugin('packed', {
    manifest: { dependencies: { picocolors: '^1.1.1' } },
    generator:
      "const c = require('picocolors'); module.exports = (api) => api.tree.write('packed', typeof c.red)",
  })
  await sandbox.run('npm', ['pack', '--pack-destination', sandbox.dir], { cwd: packed })
  const cloned = project.plugin('cloned', { generator: (api) => api.tree.write('cloned', 'yes') })
  for (const args of ['init', 'add .', 'commit -m first'])
    await sandbox.run('git', args.split(' '), { cwd: cloned })

  await project.ok(['add', '../tool-plugin-packed-1.0.0.tgz', OFFLINE])
  await project.ok(['add', `git+file://${cloned}`])
  expect([project.read('packed'), project.read('cloned')]).toEqual(['function', 'yes'])
  expect(project.exists('node_modules/tool-plugin-cloned/generator.js')).toBe(true)
})

test("a workspace member keeps its workspace's layout, and after a failure its lockfile", async () => {
  const project = pluginProject()
  project.sandbox.write('package.json', '{ "private": true, "workspaces": ["app"] }')
  await project.ok(['add', project.plugin('x', { generator: feature })])
  expect(['package-lock.json', 'node_modules/tool-plugin-x'].map(project.sandbox.exists)).toEqual([
    true,
    true,
  ])
  expect(project.exists('package-lock.json')).toBe(false)
  expect(await project.ok(['invoke', 'x'])).toContain('No file had to change')

  const lockfile = project.sandbox.read('package-lock.json')
  const failing = (api) => api.afterInvoke(() => Promise.reject(new Error('too late')))
  const { stderr } = await project.tool(['add', project.plugin('y', { generator: failing })])
  expect(stderr).toContain('too late')
  expect(project.sandbox.read('package-lock.json')).toBe(lockfile)
})

test('required plugins come and go with the plugin, and stay while it needs them', async () => {
  const project = pluginProject()
  const base = project.plugin('base', { generator: (api) => api.tree.write('base', '1') })
  await project.ok(['add', base, OFFLINE])
  const generator = "module.exports = (api) => api.tree.write('top', api.tree.read('base'))"
  const top = project.plugin('top', {
    generator,
    index: "module.exports = () => {}; module.exports.requires = ['base']",
  })
  await project.ok(['add', top, OFFLINE])

  expect(await project.ok(['remove', 'base', OFFLINE])).toContain(
    'Kept base, which top still needs',
  )
  expect(project.exists('base')).toBe(true)
  await project.ok(['remove', 'top', OFFLINE])
  expect(Object.keys(project.state({ records: true }))).toEqual(['package.json', 'src/main.js'])
})

test('prompts are answered by flags, remembered, and changed by invoke', async () => {
  const project = pluginProject()
  const prompts = `exports.getPrompts = (pkg) => [
    { name: 'title', default: pkg.name, validate: (text) => text !== 'bad' || 'Not that one.' },
    { name: 'darkMode', type: 'confirm', default: true },
    { name: 'tone', type: 'list', choices: ['warm', 'cold'], when: (answers) => answers.darkMode },
    { name: 'parts', type: 'checkbox', choices: ['a', 'b', 'c'] },
    { name: 'token', type: 'password' },
  ]`
  const generator = (api, options) => {
    const { token, ...open } = options
    api.tree.write('answers.json', JSON.stringify(open))
    api.tree.write('token.txt', `token=${token}\n`)
  }
  const dir = project.plugin('x', { prompts, generator })
  const answers = () => JSON.parse(project.read('answers.json'))

  for (const [flags, message] of [
    [[], '--token'],
    [['--title', 'bad'], 'Not that one.'],
    [['--tone=hot'], 'warm, cold'],
    [['--token=t', '--dry-rnu'], 'Did you mean --dry-run?'],
  ]) {
    const { exitCode, stderr } = await project.tool(['add', dir, ...flags])
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)])
  }
  expect(project.exists('.tool')).toBe(false)

  await project.ok(['add', dir, '--token', 'hunter2', '--parts', 'a,c', '--tone', 'cold'])
  expect(answers()).toEqual({ title: 'app', darkMode: true, tone: 'cold', parts: ['a', 'c'] })
  await project.ok(['invoke', 'x', '--no-dark-mode'])
  expect(answers()).toEqual({ title: 'app', darkMode: false, parts: ['a', 'c'] })
  expect(project.read('token.txt')).toBe('token=hunter2\n')
  const holders = Object.entries(project.state({ records: true })).filter(([, file]) =>
    file.content.includes('hunter2'),
  )
  expect(holders.map(([file]) => file)).toEqual(['token.txt'])
})

test('what a hook writes is skipped in a dry run, and taken back by remove and undo', async () => {
  const project = pluginProject({ 'notes.txt': 'mine\n' })
  const generator = `const fs = require('node:fs')
    module.exports = (api) => {
      api.afterInvoke(() => {
        console.log('noise')
        fs.appendFileSync(api.resolve('notes.txt'), 'hook\\n')
        fs.mkdirSync(api.resolve('made'))
        fs.writeFileSync(api.resolve('made/file'), '')
      })
      api.exitLog('All set.', 'done')
    }`
  const args = ['add', project.plugin('x', { generator }), OFFLINE]
  const before = project.state()
  expect(await project.ok([...args, '--dry-run'])).toContain(
    'Skipped the afterInvoke hook of tool-plugin-x',
  )
  expect(project.state({ records: true })).toEqual(before)

  for (const back of [['undo'], ['remove', 'x']]) {
    const result = JSON.parse((await project.tool([...args, '--json'])).stdout)
    expect(result.changes.map(({ path }) => path)).toEqual([
      'package.json',
      'made/file',
      'notes.txt',
    ])
    expect(result.messages).toContainEqual({
      level: 'done',
      text: 'All set.',
      plugin: 'tool-plugin-x',
    })
    await project.ok([...back, OFFLINE])
    expect(project.state()).toEqual(before)
  }
})

test('a conflict writes nothing, unless a flag or an answer settles it', async () => {
  const project = pluginProject({ 'a.txt': 'same\nmine\n' })
  const args = [
    'add',
    project.plugin('x', { generator: (api) => api.tree.write('a.txt', 'same\ntheirs\n') }),
    OFFLINE,
  ]
  const before = project.state({ times: true })
  const refused = await project.tool(args)
  expect(refused).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('-mine\n+theirs'),
    stderr: expect.stringContaining('--on-conflict'),
  })
  expect(fs.readdirSync(project.root)).not.toContain('.tool')

  const cancelled = openTerminal(project.sandbox, args, { cwd: project.root })
  await cancelled.answer('What should a.txt hold?', KEY.down, KEY.down, KEY.down, KEY.enter)
  expect(await cancelled.exitCode).toBe(1)
  expect(project.state({ times: true })).toEqual(before)

  const terminal = openTerminal(project.sandbox, args, { cwd: project.root })
  await terminal.answer('Write markers', KEY.down, KEY.enter)
  await terminal.answer('Apply these changes?', KEY.enter)
  expect([await terminal.exitCode, project.read('a.txt')]).toEqual([0, 'same\ntheirs\n'])

  for (const [side, text] of [
    ['mine', 'same\nmine\n'],
    ['markers', 'same\n<<<<<<< mine\nmine\n=======\ntheirs\n>>>>>>> theirs\n'],
  ]) {
    await project.ok(['undo'])
    await project.ok([...args, '--on-conflict', side])
    expect(project.read('a.txt')).toBe(text)
  }
})

test('undo keeps an edit made since', async () => {
  const project = pluginProject()
  const main = project.read('src/main.js')
  await project.ok(['add', project.plugin('x', { generator: feature }), OFFLINE])
  project.edit('src/main.js', /$/, 'mine()\n')
  project.edit('src/feature/index.js', /$/, 'mine()\n')
  expect(await project.ok(['undo'])).toContain('Kept src/feature/index.js, because you edited it.')
  expect(project.read('src/main.js')).toBe(`${main}mine()\n`)
})

test('add reads only the files that it needs', async () => {
  const project = pluginProject()
  for (let n = 0; n < 200; n++) project.write(`src/many/${n % 100}/${n}.js`, '')
  const spy = `const fs = require('node:fs')
    for (const name of Object.keys(fs).filter((key) => /^(read|l?stat|open|copy)/.test(key))) {
      const original = fs[name]
      fs[name] = (...args) => (/many|app.src$/.test(args[0]) && /^readdir|many/.test(name + args[0]) && console.log('touched'), original(...args))
    }`
  project.sandbox.write('spy.cjs', spy)
  const env = { NODE_OPTIONS: `--require ${project.sandbox.at('spy.cjs')}` }
  const add = (name, generator) =>
    project.ok(['add', project.plugin(name, { generator }), OFFLINE], { env })
  expect(await add('x', feature)).not.toContain('touched')
  expect(
    await add('scan', (api) => api.postProcessFiles((files) => Reflect.ownKeys(files))),
  ).toContain('touched')
})

test.each([
  [['add', '../missing'], 2, 'does not exist'],
  [['add', '..'], 1, 'not a plugin'],
  [['add', '@tool/plugin-routr'], 1, 'Did you mean "router"?'],
  [['add', '--', '-x'], 2, 'Unexpected argument'],
  [['add', 'git+ssh://-oProxyCommand=x/y'], 2, 'is not a git URL'],
  [['remove', 'nope'], 1, 'no plugin named nope'],
  [['invoke', 'nope'], 1, 'no plugin named nope'],
  [['upgrade'], 2, '--all'],
])('%j fails clearly', async (args, code, message) => {
  const project = pluginProject()
  const { exitCode, stderr } = await project.tool(args)
  expect([exitCode, stderr]).toEqual([code, expect.stringContaining(message)])
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(fs.readdirSync(project.root)).toEqual(['package.json', 'src'])
})
