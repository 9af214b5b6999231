import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isToolError, toToolError } from '../../shared-utils/src/index.ts'
import { seeded, seeds } from '../../shared-utils/test/random.ts'
import { beginTransaction, diskView, lastCommand, ledgerFiles, planUndo } from '../src/internal.ts'
import { readLedger, rollBack } from '../src/internal.ts'
import { damage } from './damage.ts'
import { folder } from './folder.ts'
import { memoryProject } from './project.ts'
import { samplePlugins } from './sample-plugins.ts'

const LEDGER = '.tool/ledger.json'
const [BASE, ...FEATURES] = Object.keys(samplePlugins())

async function recorded() {
  const project = memoryProject(samplePlugins())
  await project.create(BASE, 'tool-plugin-banner', 'tool-plugin-mover')
  project.edit('src/main.js', /$/, '// mine\n')
  await project.add('tool-plugin-router', { list: [1] })
  return project
}

function expectRoundTrip(project, story) {
  const ledger = readLedger(project.disk)
  for (const [path, content] of ledgerFiles(ledger, project.disk)) {
    expect(content, `${story} ${path}`).toEqual(project.disk.read(path))
  }
  return ledger
}

describe('the ledger', () => {
  test('is written again exactly as it was read', async () => {
    for (const seed of seeds(4)) {
      const project = await recorded()
      for (const id of seeded(seed).some(FEATURES).slice(0, 3)) await project.add(id, {}, 'mine')
      expectRoundTrip(project, `seed ${seed}`)
    }
  })

  test.each(['prototype', 'constructor', '__proto__'])(
    'keeps a file and an answer named %s',
    async (name) => {
      const project = memoryProject({ 'tool-plugin-x': (api) => api.tree.write(name, 'text') })
      await project.add('tool-plugin-x', { [name]: 1 })
      const { answers } = expectRoundTrip(project, name).plugins['tool-plugin-x']
      expect(Object.keys(answers)).toEqual([name])
      await project.remove('tool-plugin-x')
      expect(project.sources()).toEqual({})
    },
  )

  test('when damaged, is refused or gives a plan inside the project', async () => {
    const sound = (await recorded()).files
    const blobs = [...sound.keys()].filter(
      (path) => path.startsWith('.tool/base/') && sound.get(path),
    )
    const outcomes = new Set()
    for (const seed of seeds(250)) {
      const random = seeded(seed)
      const project = memoryProject(samplePlugins())
      for (const [path, content] of sound) project.write(path, content)
      if (random.chance(0.05))
        project.write(random.pick(blobs), random.pick([null, '', '<<<<<<< a\n']))
      else project.write(LEDGER, damage(sound.get(LEDGER), random, 'src/router/index.js'))
      try {
        const command = random.pick([project.remove, project.add])
        const { changes } = await command(random.pick(['tool-plugin-router', 'tool-plugin-mover']))
        for (const { path } of changes) expect(path).not.toMatch(/\.\.|\\|^\/|^\.git\/|:|^$/)
        outcomes.add('opened')
      } catch (error) {
        if (!isToolError(error)) throw new Error(`seed ${seed}`, { cause: error })
        outcomes.add(error.code)
        continue
      }
      expect(() => readLedger(project.disk), `seed ${seed}`).not.toThrow()
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(['opened', 'BAD_LEDGER']))
  })

  test('names the markers of a merge conflict', async () => {
    const project = await recorded()
    project.edit(LEDGER, '  "plugins"', '<<<<<<< HEAD\n$&')
    expect(() => readLedger(project.disk)).toThrow(/ledger\.json:9:1 .*merge conflict/)
  })

  test.each(['\n', '\r\n'])('opens after git turned every line ending into %j', async (ending) => {
    const write = (api) => {
      api.tree.write('unix', '\uFEFFa\nb\n')
      api.tree.write('windows', 'a\r\nb\r\n')
    }
    const project = memoryProject({ 'tool-plugin-x': write })
    await project.add('tool-plugin-x')
    for (const path of project.disk.list('')) project.edit(path, /\r?\n/g, ending)
    await project.remove('tool-plugin-x')
    expect(project.disk.list('')).toEqual([])
  })

  const nested = (levels) => (levels === 0 ? 1 : [nested(levels - 1)])
  test.each([
    ['16 MiB', (data) => (data.plugins[BASE].answers.a = 'x'.repeat(2 ** 24))],
    ['64 levels', (data) => (data.plugins[BASE].answers.a = nested(61))],
    ['2000 recorded steps', (data) => (data.layers = Array(2001).fill(data.layers[0]))],
  ])('past %s is neither read nor written', async (limit, inflate) => {
    const project = await recorded()
    const [ledger, stored] = [readLedger(project.disk), JSON.parse(project.read(LEDGER))]
    for (const data of [ledger, stored]) inflate(data)
    project.write(LEDGER, JSON.stringify(stored))
    expect(() => readLedger(project.disk)).toThrow(`may hold at most ${limit}`)
    expect(() => ledgerFiles(ledger, project.disk)).toThrow(`may hold at most ${limit}`)
  })

  test('at its limit of nesting is written and read', async () => {
    const project = await recorded()
    await project.add('tool-plugin-types', { a: nested(60) })
    expectRoundTrip(project, 'nested')
  })
})

test('a huge ledger, or any file that Node cannot read at once, is refused unread', () => {
  const home = folder({ [LEDGER]: '', 'film.mp4': '' })
  for (const file of [LEDGER, 'film.mp4']) fs.truncateSync(home.at(file), 3 * 2 ** 30)
  const disk = diskView(home.at(''))
  expect(() => readLedger(disk)).toThrow('ledger.json is larger than 16 MiB')
  expect(() => disk.read('film.mp4')).toThrow('film.mp4 is larger than 2047 MiB')
})

test('a damaged journal is refused or used, and reaches nothing outside', async () => {
  const home = folder({ 'outside/file': 'new', 'app/.git/config': 'new', 'app/package.json': '{}' })
  home.write('app/a', 'old')
  fs.symlinkSync('../outside', home.at('app/link'))
  const transaction = beginTransaction(home.at('app'), 'add x')
  const after = Buffer.from('new')
  transaction.apply([
    { path: 'a', before: Buffer.from('old'), after },
    { path: 'made/b', before: null, after },
  ])
  const sound = fs.readFileSync(home.at('app/.tool/local/pending/journal.json'))
  fs.renameSync(home.at('app'), home.at('saved'))

  const outcomes = new Set()
  for (const seed of seeds(40)) {
    const random = seeded(seed)
    const root = home.at('app')
    fs.rmSync(root, { recursive: true, force: true })
    fs.cpSync(home.at('saved'), root, { recursive: true })
    home.write(
      'app/.tool/local/pending/journal.json',
      damage(sound, random, random.pick(['a', 'made/b', 'made'])),
    )
    try {
      if (random.chance()) rollBack(root)
      else {
        fs.mkdirSync(`${root}/.tool/local/history`)
        fs.renameSync(`${root}/.tool/local/pending`, `${root}/.tool/local/history/1`)
        const last = lastCommand(root)
        beginTransaction(root, 'undo', last).apply(planUndo(diskView(root), last, []).changes)
      }
      outcomes.add('used')
    } catch (error) {
      if (toToolError(error).code === 'UNEXPECTED')
        throw new Error(`seed ${seed}`, { cause: error })
      outcomes.add(error.code)
    }
    expect(['outside/file', 'app/.git/config'].map(home.read), `seed ${seed}`).toEqual([
      'new',
      'new',
    ])
    expect(fs.readdirSync(home.root).sort()).toEqual(['app', 'outside', 'saved'])
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['used', 'BAD_JOURNAL']))
})
