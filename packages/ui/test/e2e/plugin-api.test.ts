import fs from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { connect, startUi } from '../../../e2e/harness/running-ui.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const PLUGIN = `export default (api) => {
  const heard = (name) => (details) => api.setSharedData('heard.' + name, details)
  for (const name of Object.keys(api).filter((key) => /^on(?!Action)/.test(key))) api[name](heard(name))
  // Lets a test call any member.
  api.onAction('run', (code) => new Function('api', 'heard', code)(api, heard))

  api.describeTask({
    match: /talk/,
    description: 'Talks',
    prompts: [
      { name: 'loud', type: 'confirm' },
      { name: 'level', type: 'list', choices: [{ value: 1 }, { value: 2 }], when: (x) => x.loud },
      { name: 'key', type: 'password' },
    ],
    onBeforeRun({ answers, args, env }) {
      args.push('--level=' + (answers.level + 1))
      env.KEY = answers.key
    },
    onRun: heard('onRun'),
    onExit: heard('onExit'),
  })
  api.addTask({ name: 'missing', command: 'no-such-program now' })
  api.describeConfig({
    id: 'own',
    title: 'Own',
    files: { own: ['own.json', 'own.yaml'] },
    onRead: ({ data }) => ['size', 'other'].map((name) => ({ name, default: data.own[name] })),
    onWrite: ({ answers, set }) => Object.keys(answers).forEach((key) => set('own', key, +answers[key])),
  })
}`

const TALK = `export default ({ registerCommand, ui }) =>
  registerCommand('talk', async ({ level }) => {
    const answer = new Promise(ui.on)
    const alive = setInterval(() => {}, 1000)
    ui.send({ level, key: process.env.KEY })
    const code = await answer
    clearInterval(alive)
    return code
  })`

const FAULTY = {
  'throws.js': `export default (api) => { api.addView({ id: 'half', title: 'Half', component: 'x' }); throw new Error('Broken.') }`,
  'exits.js': 'process.exit(1)',
  'later.js': `export default () => void setTimeout(() => { throw new Error('Late.') })`,
  'wrong.js': `export default (api) => api.addView({ id: 'a', title: {}, component: 'x' })`,
}

const sandbox = createSandbox()
const ESLINT_CONFIG =
  "export default defineConfig(\n  base, // shared\n  { rules: { eqeqeq: [2, 'smart'] } },\n)\n"
const project = linkedProject({
  plugins: ['eslint'],
  files: {
    ...FAULTY,
    'ui.js': PLUGIN,
    'talk.js': TALK,
    'own.yaml': '# Sizes\nsize: 1 # small\nother: 5\n',
    'eslint.config.js': ESLINT_CONFIG,
  },
  manifest: {
    scripts: { talk: 'node node_modules/@tool/service/bin/tool-service.cjs talk' },
    toolPlugins: { service: ['talk.js'], ui: [...Object.keys(FAULTY), 'ui.js'] },
  },
})
let ui, page

const run = async (code) => (await page.call('actions.call', { id: 'run', params: code }))[0]
const heard = (name) => expect.poll(() => page.state.shared[`heard.${name}`])
const added = () => page.state.extensions

beforeAll(async () => {
  ui = await startUi(sandbox, { cwd: project.root })
  page = await connect(ui)
})

afterAll(async () => {
  await ui.stop()
  await removeProjects()
  sandbox.remove()
})

test('faulty plugins are reported, and the rest still load', async () => {
  const problems = () => Object.fromEntries(added().problems.map((x) => [x.plugin, x.message]))
  await expect.poll(problems).toEqual({
    './throws.js': 'Broken.',
    './exits.js': expect.stringContaining('ended its process'),
    './later.js': 'Late.',
    './wrong.js': expect.stringContaining('"title" is not valid'),
  })
  expect(added().views).toEqual([])
  await heard('onProjectOpen').toEqual({ root: project.root, name: 'app', packageManager: 'npm' })
})

test('a plugin knows its project', async () => {
  const code = `return [api.hasPlugin('eslint'), api.hasPlugin('pwa'), api.getCwd(), api.resolve('a', 'b'), api.getProject().name]`
  expect(await run(code)).toEqual([true, false, project.root, project.resolve('a/b'), 'app'])
})

test('a task takes options, has hooks, and talks with the plugin', async () => {
  const names = async (values) =>
    (await page.call('tasks.form', { name: 'talk', values })).fields.map((x) => x.name)
  expect(await names()).toEqual(['loud', 'key'])
  await heard('onTaskOpen').toEqual({ name: 'talk' })
  await run(
    `const gone = heard('gone'); api.ipcOn(gone); api.ipcOn(heard('ipc')); api.ipcOff(gone)`,
  )

  await page.call('tasks.run', { name: 'talk', values: { loud: true, level: '2', key: 'hunter2' } })
  await heard('ipc').toMatchObject({ task: 'talk', data: { key: 'hunter2' } })
  await expect(page.call('tasks.run', { name: 'talk' })).rejects.toMatchObject({ code: 'BUSY' })
  await run('api.ipcSend(7)')
  const start = { name: 'talk', args: ['--level=3'], pid: expect.any(Number) }
  for (const hook of ['onRun', 'onTaskRun']) await heard(hook).toEqual(start)
  for (const hook of ['onExit', 'onTaskExit'])
    await heard(hook).toEqual({ ...start, code: 7, signal: null })
  expect(page.state.shared).not.toHaveProperty(['heard.gone'])
  expect(page.state.runs.talk.status).toBe('failed')

  expect(await names()).toEqual(['loud', 'level', 'key'])
  expect(sandbox.read('.tool-ui/storage.json')).not.toContain('hunter2')
})

test('an added task whose program is missing says so', async () => {
  await page.call('tasks.run', { name: 'missing' })
  await expect
    .poll(() => page.call('tasks.log', { name: 'missing' }))
    .toContain('no-such-program could not be started')
})

test('a config form writes only what changed', async () => {
  expect(await page.call('configs.form', { id: 'own' })).toMatchObject({
    files: ['own.yaml'],
    fields: [{ value: '1' }, { value: '5' }],
  })
  await heard('onConfigRead').toEqual({ id: 'own', data: { own: { size: 1, other: 5 } } })
  await page.call('configs.save', { id: 'own', values: { size: '2' } })
  await page.finishJob(true)
  expect(project.read('own.yaml')).toBe('# Sizes\nsize: 2 # small\nother: 5\n')
  await heard('onConfigWrite').toEqual({ id: 'own', files: ['own.yaml'] })
})

test.for(['utf8', 'utf16le'])(
  'a config in %s keeps its mark and its line ends',
  async (encoding) => {
    const bytes = (size) => Buffer.from(`\uFEFF# Größe\r\nsize: ${size}\r\n`, encoding)
    fs.writeFileSync(project.resolve('own.yaml'), bytes(1))
    await page.call('configs.save', { id: 'own', values: { size: '2' } })
    await page.finishJob(true)
    expect(fs.readFileSync(project.resolve('own.yaml'))).toEqual(bytes(2))
  },
)

test('a value that a form did not foresee is shown, and blocks no other', async () => {
  await run(`api.describeConfig({ id: 'odd', title: 'Odd', onWrite() {}, onRead: () => [
    { name: 'a', type: 'list', choices: ['x'], default: 'y' },
    { name: 'b', default: 'old', validate: () => 'No.' },
    { name: 'c', default: { deep: 1 } },
  ] })`)
  const form = async (values) => (await page.call('configs.form', { id: 'odd', values })).fields
  const [a, b, c] = await form()
  expect([a.value, b.error, c.description]).toEqual([
    '"y"',
    undefined,
    expect.stringContaining('{"deep":1}'),
  ])
  expect((await form({ b: 'new' }))[1].error).toBe('No.')
})

test('the ESLint plugin describes lint on save and rules', async () => {
  const values = { lintOnSave: '"warning"', eqeqeq: '"warn"', 'no-var': '"error"' }
  await page.call('configs.save', { id: 'eslint', values })
  await page.finishJob(true)
  expect(project.read('tool.config.js')).toBe("export default {\n  lintOnSave: 'warning',\n}\n")
  expect(project.read('eslint.config.js')).toBe(
    ESLINT_CONFIG.replace("[2, 'smart']", "['warn', 'smart'], 'no-var': 'error'"),
  )
  const { fields } = await page.call('configs.form', { id: 'eslint' })
  expect(Object.fromEntries(fields.map((x) => [x.name, x.value]))).toMatchObject(values)
})

test('shared data is watched, and a namespace prefixes ids', async () => {
  await run(`const own = api.namespace('n.'), gone = heard('unwatched')
    own.watchSharedData('a', heard('watched')); own.watchSharedData('a', gone); own.unwatchSharedData('a', gone)
    own.onAction('twice', (n) => n * 2); api.onAction('n.twice', async () => own.getSharedData('a'))`)
  await page.call('shared.set', { id: 'n.a', value: [1] })
  await heard('watched').toEqual([1])
  expect(await run(`return api.namespace('n.').callAction('twice', 4)`)).toEqual([8, [1]])
  await run(`api.removeSharedData('n.a')`)
  expect(Object.keys(page.state.shared).filter((id) => /n\.a|unwatched/.test(id))).toEqual([])
  await expect(run(`api.setSharedData('big', 'x'.repeat(2e6))`)).rejects.toMatchObject({
    plugin: './ui.js',
  })
})

test('badges, suggestions and progress come and go', async () => {
  const shown = () => ['badges', 'suggestions', 'progress'].map((kind) => added()[kind].length)
  await run(`api.addViewBadge('tasks', { id: 'b', label: 'B' }); api.setProgress({ status: 'a' })
    api.setProgress({ status: 'b', progress: 0.5 }); api.addSuggestion({ id: 'no', label: 'No', handler() {} })
    api.addSuggestion({ id: 'go', label: 'Go', handler() { api.notify({ title: 'Gone' }); api.requestRoute('tasks/talk') } })`)
  await expect.poll(shown).toEqual([1, 2, 1])
  await page.call('suggestions.accept', { id: 'go' })
  expect(page.events.slice(-2)).toEqual([
    { type: 'notice', notice: { title: 'Gone' } },
    { type: 'route', route: 'tasks/talk' },
  ])
  await run(`api.removeViewBadge('tasks', 'b'); api.removeSuggestion('no'); api.removeProgress()`)
  await expect.poll(shown).toEqual([0, 0, 0])
  await page.call('views.opened', { id: 'tasks' })
  await heard('onViewOpen').toEqual({ id: 'tasks' })
})

test('of a flood of messages, only the last arrive', async () => {
  const before = page.events.length
  await run(`for (let n = 1; n <= 20000; n++) {
    api.notify({ title: 'n' + n }); api.setSharedData('n', n); api.storageSet('n', n) }`)
  expect(page.events.slice(before).map(({ notice }) => notice.title)).toEqual([
    'n19997',
    'n19998',
    'n19999',
    'n20000',
  ])
  expect([page.state.shared.n, sandbox.readJson('.tool-ui/storage.json').plugins.n]).toEqual([
    20000, 20000,
  ])
  await expect(run('for (;;) api.ipcSend(1)')).rejects.toMatchObject({ code: 'OVER_LIMIT' })
  await run('api.ipcSend(1)')
})

test('scripts still run after a plugin has ended its process', async () => {
  await expect(run('process.exit()')).rejects.toMatchObject({ code: 'PROCESS_STOPPED' })
  await expect.poll(() => added().problems).toMatchObject([{ code: 'PROCESS_STOPPED' }])
  await page.call('tasks.run', { name: 'talk' })
  await page.call('tasks.stop', { name: 'talk' })
  expect(page.state.runs.talk.status).toBe('stopped')
  await page.call('plugins.reload')
  expect(await run('return 1')).toBe(1)
})

test('plugins reload when they change on disk, and keep their storage', async () => {
  await run(`api.storageSet('visits', { count: 1 })`)
  project.editFile('ui.js', "'Talks'", "'Chats'")
  await expect.poll(() => added().tasks[0].description).toBe('Chats')
  await heard('onPluginReload').toMatchObject({ name: 'app' })
  expect(await run(`return api.storageGet('visits')`)).toEqual({ count: 1 })
})

test('conflicts are settled file by file, and an upgrade shows its diff', async () => {
  const plugin = (version, word) =>
    project.write({
      '../words/package.json': { name: 'tool-plugin-words', version },
      '../words/generator.js': `module.exports = ({ tree }) => ['a.txt', 'b.txt'].forEach((x) => tree.write(x, '${word}\\n'))`,
    })
  const app = project.resolve('../other')
  project.write({ '../other/package.json': { name: 'other', scripts: { own: 'node -v' } } })
  const [, refusal] = await Promise.all([
    // The task waits for the plugins, and by then another project is open.
    page.call('plugins.reload'),
    page.call('tasks.run', { name: 'own' }).catch((error) => error),
    page.call('projects.open', { root: app }),
  ])
  expect(refusal.code).toBe('NO_PROJECT')
  plugin('1.0.0', 'one')
  await page.call('plugins.change', { command: 'add', name: '../words' })
  expect((await page.finishJob(true)).status).toBe('done')

  project.write({ '../other/a.txt': 'mine\n', '../other/b.txt': 'mine\n' })
  plugin('2.0.0', 'two')
  expect((await page.call('plugins.outdated')).outdated).toMatchObject([{ latest: '2.0.0' }])
  await page.call('plugins.change', { command: 'upgrade', name: 'words' })
  const { questions } = await page.finishJob('"mine"', '"theirs"', true)
  expect(questions.map(({ preview }) => preview.diffs.map(({ path }) => path))).toEqual([
    ['a.txt'],
    ['b.txt'],
    ['b.txt'],
  ])
  expect(['a.txt', 'b.txt'].map((file) => fs.readFileSync(`${app}/${file}`, 'utf8'))).toEqual([
    'mine\n',
    'two\n',
  ])
})

test('a command that never returns can be cancelled by force', async () => {
  project.write({
    '../loop/package.json': { name: 'tool-plugin-loop', version: '1.0.0' },
    '../loop/generator.js': `module.exports = () => { require('fs').writeFileSync('../looping', ''); for (;;); }`,
  })
  await page.call('plugins.change', { command: 'add', name: '../loop' })
  await expect.poll(() => fs.existsSync(project.resolve('../looping'))).toBe(true)
  await Promise.all([page.call('job.cancel'), page.call('job.kill')])
  expect(page.state.job.problem.code).toBe('PROCESS_STOPPED')
  await page.call('project.run', { command: 'undo' })
  expect((await page.finishJob(true)).status).toBe('done')
})
