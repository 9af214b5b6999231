// fixtures/formats/ledger-1 was written by version 1.0, which was killed during its last command.
// Every later version must open it as it is, so never make it anew.
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { add, eject, remove, undo } from '../../../dist/index.js'
import { diskView, ledgerFiles, readLedger } from '../../../../generator-api/src/internal.ts'
import { folderState } from '../../../../e2e/harness/folder-state.js'
import { checkout, createSandbox } from '../../../../e2e/harness/sandbox.js'

const FIXTURE = path.join(checkout, 'fixtures/formats/ledger-1')
const OPTIONS = { install: false, yes: true }
const PLUGINS = ['last', 'tidy', 'login', 'base']
const WITHOUT_PLUGINS = {
  '.env': 'MINE=1\n',
  'notes.txt': 'my notes\n',
  'old.txt': 'old\n',
  'package.json': '{\n  "name": "app"\n}\n',
  'src/main.js':
    "import App from './App.js'\n\nconst app = createApp(App)\napp.mount('#app')\napp.config.mine = true\n",
}

function open(folder = 'app', sandbox = createSandbox()) {
  onTestFinished(sandbox.remove)
  const root = sandbox.at(folder)
  if (!fs.existsSync(root)) fs.cpSync(FIXTURE, root, { recursive: true })
  const printed = []
  const log = (line) => printed.push(line)
  const logger = { log, info: log, success: log, warn: log, error: log }
  const context = {
    cwd: root,
    env: sandbox.env,
    logger,
    packsDir: path.join(checkout, 'dist/packs'),
  }
  const texts = () =>
    Object.fromEntries(
      Object.entries(folderState(root)).map(([file, { content }]) => [file, content]),
    )
  return { sandbox, root, context, printed, texts }
}

test('the ledger opens whole', () => {
  const disk = diskView(FIXTURE)
  const ledger = readLedger(disk)
  expect(new Set(ledger.layers.map(({ kind }) => kind))).toEqual(
    new Set(['edits', 'generate', 'post', 'hook', 'inject', 'migrate', 'stage']),
  )
  expect(ledger.plugins['tool-plugin-base'].answers).toEqual({ title: 'Café' })
  // Whatever the reader passed over would be missing here.
  for (const [file, content] of ledgerFiles(ledger, disk))
    expect(content, file).toEqual(disk.read(file))
})

test('the killed command is taken back, and the one before can be undone', async () => {
  const { context, printed, texts } = open()
  await undo(context, OPTIONS)
  expect(printed.join('\n')).toContain('"tool add killed" was interrupted')
  expect(texts()['last/file.txt']).toBe('last\n')
  await undo(context, OPTIONS)
  expect(Object.keys(texts()).sort()).toEqual([
    ...['.env', 'docs/moved.txt', 'notes.txt', 'package.json', 'seen.txt'],
    ...['src/login.js', 'src/main.js', 'src/title.js'],
  ])
  expect(texts()['src/main.js'] + texts()['package.json']).not.toMatch(/half|killed|last/)
})

test('removing each plugin leaves what the user wrote', async () => {
  const { root, context, texts } = open()
  for (const name of PLUGINS) {
    await remove(context, name, OPTIONS)
    if (name !== 'tidy') continue
    expect(folderState(root)['run.sh']).toEqual({ content: 'echo run\r\n', mode: 0o100755 })
  }
  expect(texts()).toEqual(WITHOUT_PLUGINS)
})

test('a clone with CRLF line endings and no local folder works alike', async () => {
  const { sandbox, root } = open()
  const git = (...args) => sandbox.run('git', args, { cwd: root })
  await git('init')
  await git('add', '--all', '--', ':!.env')
  await git('commit', '--message', 'all')
  await git('clone', '--config', 'core.autocrlf=true', '.', '../clone')
  const { context, texts } = open('clone', sandbox)
  for (const name of ['killed', ...PLUGINS]) await remove(context, name, OPTIONS)
  const lf = Object.entries(texts()).map(([file, text]) => [file, text.replaceAll('\r\n', '\n')])
  expect(Object.fromEntries(lf)).toEqual({ ...WITHOUT_PLUGINS, '.env': undefined })
  expect(texts()['src/main.js']).toBe(WITHOUT_PLUGINS['src/main.js'].replaceAll('\n', '\r\n'))
})

test.each([
  ['ledger.json', (context) => add(context, 'eslint', OPTIONS)],
  ['ledger.json', (context) => remove(context, 'last', OPTIONS)],
  ['ledger.json', (context) => undo(context, OPTIONS)],
  ['local/pending/journal.json', (context) => remove(context, 'last', OPTIONS)],
  ['local/history/7/journal.json', (context) => undo(context, OPTIONS)],
  ['eject.json', (context) => eject(context, { ...OPTIONS, undo: true })],
])('a newer %s is refused, and nothing is written', async (file, command) => {
  const { sandbox, root, context } = open()
  if (!file.includes('pending')) fs.rmSync(`${root}/.tool/local/pending`, { recursive: true })
  sandbox.write(`app/.tool/${file}`, '{ "format": 2, "shape": "unknown" }')
  const state = () =>
    [root, `${root}/.tool/local`].map((dir) => folderState(dir, { records: true, times: true }))
  const before = state()
  await expect(command(context)).rejects.toMatchObject({
    code: 'NEWER_FORMAT',
    message: expect.stringContaining(file),
    hint: expect.stringContaining('Update tool'),
  })
  expect(state()).toEqual(before)
})
