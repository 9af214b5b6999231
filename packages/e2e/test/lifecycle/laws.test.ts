import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { add, create, invoke, remove, undo } from '../../../cli/dist/index.js'
import { seeded, seeds } from '../../../shared-utils/test/random.ts'
import { folderState } from '../../harness/folder-state.js'
import { checkout, createSandbox } from '../../harness/sandbox.js'
import { created } from '../../harness/memory-project.ts'

const FEATURES = ['typescript', 'router', 'eslint', 'rspack']
const OPTIONS = { install: false }
const logger = Object.fromEntries(
  ['log', 'info', 'success', 'warn', 'error'].map((level) => [level, () => {}]),
)

/** Real files and the official plugins, chosen by a seed. */
function setUp(seed) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const random = seeded(seed)
  const framework = seed % 2 ? 'vue' : 'react'
  const features = random.shuffle(FEATURES)
  const split = random.int(features.length)

  async function project(folder, chosen) {
    const root = sandbox.at(folder, 'work (old)', 'my 项目 [1]', 'app')
    const context = {
      cwd: root,
      env: sandbox.env,
      logger,
      packsDir: path.join(checkout, 'dist/packs'),
    }
    const options = {
      ...OPTIONS,
      git: false,
      packageManager: 'npm',
      features: [framework, ...chosen],
    }
    await create({ ...context, cwd: sandbox.dir }, root, options)
    return { root, context, state: (what) => folderState(root, what) }
  }
  return { sandbox, random, project, first: features.slice(0, split), later: features.slice(split) }
}

const COMMENTS = { vue: '<!-- % -->', html: '<!-- % -->', css: '/* % */', js: '// %', ts: '// %' }

/** Edits a project as people do, and returns the texts that they added. */
function edit(root, random) {
  const marks = []
  for (const [file, { content }] of Object.entries(folderState(root))) {
    let text = content
    const comment = COMMENTS[/\.(\w+?)x?$/.exec(file)?.[1]]
    const mark = `mark${marks.length}x`
    if (file === 'package.json') {
      const manifest = JSON.parse(text)
      manifest[random.pick(['scripts', 'dependencies'])][mark] = '1.0.0'
      text = `${JSON.stringify(manifest, null, random.pick([2, 4, '\t']))}\n`
    } else if (comment && random.chance(0.6)) {
      const line = `${comment.replace('%', mark)}\n`
      text = random.chance() ? line + text : text + line
    }
    if (text !== content) marks.push(mark)
    if (random.chance(0.3)) text = text.replaceAll('\n', '\r\n')
    if (random.chance(0.2)) text = `\xEF\xBB\xBF${text}`
    fs.writeFileSync(path.join(root, file), text, 'latin1')
    if (random.chance(0.3)) fs.chmodSync(path.join(root, file), 0o750)
  }
  fs.writeFileSync(path.join(root, 'src/photo.png'), Buffer.from([0x89, 0x50, 0, 0xff, 0x0d, 0x0a]))
  fs.writeFileSync(path.join(root, 'src/legacy.txt'), 'caf\xe9\r\n', 'latin1')
  return marks
}

const styleOf = ({ content, mode }) => ({
  mode,
  mark: content.startsWith('\xEF\xBB\xBF'),
  endings: [/\r\n/, /[^\r]\n/].map((ending) => ending.test(content)),
  tabs: content.includes('\n\t'),
})
const contents = (state) => Object.entries(state).map(([file, { content }]) => [file, content])

describe.each(seeds(10))('seed %i', (seed) => {
  test('create with plugins equals create, then add', async () => {
    const { project, first, later } = setUp(seed)
    const [whole, stepwise] = [await project('a', [...first, ...later]), await project('b', first)]
    for (const name of later) await add(stepwise.context, name, OPTIONS)
    expect(stepwise.state()).toEqual(whole.state())
  })

  test('an edited project is previewed exactly, changed narrowly, and restored', async () => {
    const { sandbox, random, project, first, later } = setUp(seed)
    const { root, context, state } = await project('a', first)
    const marks = edit(root, random)
    const states = [state()]

    for (const name of later) {
      const before = state({ times: true, records: true })
      const preview = await add(context, name, { ...OPTIONS, dryRun: true })
      expect(state({ times: true, records: true })).toEqual(before)
      expect(preview.conflicts).toEqual([])
      const patched = sandbox.at(`patched-${name}`)
      fs.cpSync(root, patched, { recursive: true })
      const input = preview.changes.map(({ diff }) => diff).join('')
      await sandbox.run('git', ['apply', '--whitespace=nowarn'], {
        cwd: patched,
        input,
        stdin: 'pipe',
      })

      const { changes } = await add(context, name, OPTIONS)
      const after = state({ times: true, records: true })
      expect(contents(state())).toEqual(contents(folderState(patched)))
      for (const file of Object.keys(state())) {
        const old = before[file] ?? before[file.replace(/\.ts(x?)$/, '.js$1')]
        if (!changes.some((change) => change.path === file)) expect(after[file]).toEqual(old)
        else if (old) expect(styleOf(after[file]), file).toEqual(styleOf(old))
      }
      for (const mark of marks) expect(JSON.stringify(state())).toContain(mark)

      await add(context, name, OPTIONS)
      await invoke(context, name, OPTIONS)
      expect(state({ times: true, records: true })).toEqual(after)
      states.push(state())
    }

    for (const name of random.shuffle(later)) await remove(context, name, OPTIONS)
    expect(state()).toEqual(states[0])
    for (let count = later.length; count > 0; count--) await undo(context, OPTIONS)
    while (states.length > 1) {
      expect(state()).toEqual(states.pop())
      await undo(context, OPTIONS)
    }
    expect(state()).toEqual(states[0])
  })
})

test("running a plugin again keeps its setup beside the user's later files", async () => {
  const answers = { store: { library: 'pinia' }, css: { preprocessor: 'sass' }, vitest: {} }
  const project = await created(['vue', ...Object.keys(answers)], {}, answers)
  for (const file of ['stores/cart.js', 'styles/own.scss', 'own.test.js']) {
    project.write(`src/${file}`, '/* mine */\n')
  }
  await project.add('typescript')
  const before = project.sources()
  expect(before).toHaveProperty(['src/stores/counter.ts'])
  for (const [name, own] of Object.entries(answers)) await project.add(name, own)
  expect(project.sources()).toEqual(before)
})
