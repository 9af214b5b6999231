import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test, vi } from 'vitest'
import {
  beginTransaction,
  diskView,
  lastCommand,
  lockProject,
  planUndo,
  rollBack,
} from '../src/internal.ts'
import { folder } from './folder.ts'

async function busyTransaction() {
  const project = folder({
    'run.sh': 'a\n',
    'old/gone.sh': 'b\n',
    'hooked.txt': 'c\n',
    'mode.txt': '',
  })
  for (const file of ['run.sh', 'old/gone.sh']) fs.chmodSync(project.at(file), 0o750)
  fs.mkdirSync(project.at('empty'))
  const before = project.state()
  const transaction = beginTransaction(project.root, 'tool add x')
  transaction.apply(
    project.changes({ 'run.sh': 'A\n', 'old/gone.sh': null, 'new/deep/a': '', 'empty/a': '' }),
  )
  await transaction.install(['lock'], async () => project.write('lock', '1'))
  const byHook = await transaction.watch(() => {
    project.write('hooked.txt', 'C\n')
    project.write('made/by-hook', '')
    fs.chmodSync(project.at('mode.txt'), 0o755)
  })
  return { project, before, transaction, byHook }
}

test('a rollback restores bytes, modes and folders', async () => {
  const { project, before, transaction, byHook } = await busyTransaction()
  expect(project.state()['run.sh']).toEqual(['A\n', before['run.sh'][1]])
  expect(project.state().old).toBeUndefined()
  expect(byHook.map((change) => change.path)).toEqual(['hooked.txt', 'made/by-hook'])
  transaction.rollBack()
  expect(project.state()).toEqual(before)
})

test('so does an undo, once', async () => {
  const { project, before, transaction } = await busyTransaction()
  transaction.commit()
  const last = lastCommand(project.root)
  const undo = beginTransaction(project.root, 'tool undo', last)
  undo.apply(planUndo(diskView(project.root), last, ['lock']).changes)
  undo.commit()
  expect(project.state()).toEqual(before)
  expect(lastCommand(project.root)).toBeUndefined()
})

test('after a kill at each single write, recovery finds all or nothing', () => {
  const original = { 'a.txt': 'a', 'old/b.txt': 'b' }
  const outcomes = []
  for (let point = 1, isOver = false; !isOver; point++) {
    const project = folder(original)
    const before = project.state()
    const changes = project.changes({ 'a.txt': 'A', 'old/b.txt': null, 'new/c.txt': 'c' })
    // From this write on, nothing reaches the disk, as if the process were gone.
    let calls = 0
    for (const name of ['writeFile', 'mkdir', 'rename', 'rm', 'rmdir', 'chmod']) {
      const write = fs[`${name}Sync`]
      vi.spyOn(fs, `${name}Sync`).mockImplementation((...args) => {
        if (++calls >= point) throw new Error('killed')
        return write(...args)
      })
    }
    try {
      const transaction = beginTransaction(project.root, 'x')
      transaction.apply(changes)
      transaction.commit()
    } catch (error) {
      expect(error.message).toBe('killed')
    } finally {
      vi.restoreAllMocks()
    }
    isOver = calls < point
    rollBack(project.root)
    outcomes.push(lastCommand(project.root) !== undefined)
    if (outcomes.at(-1)) expect(['a.txt', 'new/c.txt'].map(project.read)).toEqual(['A', 'c'])
    else expect(project.state(), `write ${point}`).toEqual(before)
  }
  expect([outcomes[0], outcomes[15], outcomes.at(-1)]).toEqual([false, false, true])
})

test('recovery keeps what the user changed after the kill', () => {
  const project = folder({ merged: '1\n2\n3\n', clashed: 'old\n' })
  beginTransaction(project.root, 'tool add x').apply(
    project.changes({ merged: 'x\n1\n2\n3\n', clashed: 'new\n', added: 'x\n' }),
  )
  project.write('merged', 'x\n1\n2\n3\nmine\n')
  project.write('clashed', 'mine\n')
  project.write('added', 'x\nmine\n')
  const { notes } = rollBack(project.root)
  expect(['merged', 'clashed', 'added'].map(project.read)).toEqual([
    '1\n2\n3\nmine\n',
    'mine\n',
    'x\nmine\n',
  ])
  expect(project.read(/is in (.*)\.$/.exec(notes.at(-1))[1])).toBe('old\n')
})

test('a file that changed since it was planned is not overwritten', () => {
  const project = folder({ a: 'old' })
  const changes = project.changes({ b: 'new', a: 'new' })
  project.write('a', 'mine')
  expect(() => beginTransaction(project.root, 'x').apply(changes)).toThrow('a changed while')
  expect(Object.keys(project.state())).toEqual(['a'])
})

test.each([
  ['link', '', 'link/a'],
  ['file', 'a', 'file'],
  ['dangling', 'missing', 'dangling'],
])('nothing is written through a link that leads outside: %s', (link, target, file) => {
  const outside = folder({ a: 'outside' })
  const project = folder()
  fs.symlinkSync(outside.at(target), project.at(link))
  const before = outside.state()
  const transaction = beginTransaction(project.root, 'x')
  expect(() => transaction.apply(project.changes({ [file]: 'x' }))).toThrow('outside the project')
  expect(outside.state()).toEqual(before)
})

test('a link inside the project stays a link', () => {
  const project = folder({ real: 'old' })
  fs.symlinkSync('real', project.at('link'))
  beginTransaction(project.root, 'x').apply(project.changes({ link: 'new' }))
  expect([fs.readlinkSync(project.at('link')), project.read('real')]).toEqual(['real', 'new'])
})

test('a second command waits for the lock, or gives up', async () => {
  const { root } = folder()
  const first = await lockProject(root)
  await expect(lockProject(root, { patienceMs: 0 })).rejects.toMatchObject({
    code: 'PROJECT_LOCKED',
  })
  const second = await lockProject(root, { onWait: first.release })
  second.release()
  expect(fs.readdirSync(root)).toEqual([])
})

test('the claim of a dead process does not block', async () => {
  const { root } = folder()
  const abandoned = await lockProject(root)
  abandoned.share(spawnSync(process.execPath, ['-e', '0']).pid)
  const locks = path.join(root, '.tool/local/locks')
  fs.rmSync(
    path.join(
      locks,
      fs.readdirSync(locks).find((name) => name.startsWith(`${process.pid}-`)),
    ),
  )
  expect(fs.readdirSync(locks)).toHaveLength(1)
  const lock = await lockProject(root, { patienceMs: 0 })
  lock.release()
  expect(fs.readdirSync(root)).toEqual([])
})

test('of many contenders, one holds the lock at a time', async () => {
  const root = folder().at('not/yet')
  let holders = 0
  const seen = await Promise.all(
    Array.from({ length: 5 }, async () => {
      const lock = await lockProject(root)
      const count = ++holders
      await new Promise(setImmediate)
      holders--
      lock.release()
      return count
    }),
  )
  expect(seen).toEqual([1, 1, 1, 1, 1])
})
