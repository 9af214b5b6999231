// What Windows and macOS do differently, imitated on this system.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { isNameOnWindows } from '../src/files/project-path.ts'
import { beginTransaction, diskView, lastCommand, lockProject } from '../src/internal.ts'
import { planEdits, planUndo } from '../src/internal.ts'
import { folder } from './folder.ts'

afterEach(() => vi.restoreAllMocks())

const failure = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

describe('where case is ignored', () => {
  function caseBlind(files) {
    const project = folder(files)
    const list = fs.readdirSync
    const fold = (file) => {
      if (typeof file !== 'string' || path.dirname(file) !== project.root) return file
      const names = list(project.root).map(project.at)
      return names.find((name) => name.toLowerCase() === file.toLowerCase()) ?? file
    }
    const wrap = (owner, name) => {
      const original = owner[name]
      vi.spyOn(owner, name).mockImplementation((...args) => original(...args.map(fold)))
    }
    for (const name of ['exists', 'stat', 'lstat', 'readFile', 'rm', 'rename', 'utimes']) {
      wrap(fs, `${name}Sync`)
    }
    wrap(fs.realpathSync, 'native')
    const plan = (edit) => planEdits(project.root, diskView(project.root), edit)
    return { ...project, plan, before: project.state() }
  }

  test.each(['rollBack', 'undo'])(
    'a rename can change only the case, and %s changes it back',
    (way) => {
      const { root, plan, state, before } = caseBlind({ 'App.vue': 'mine' })
      const transaction = beginTransaction(root, 'x')
      transaction.apply(plan((tree) => tree.rename('App.vue', 'app.vue')))
      expect(state()).toEqual({ 'app.vue': before['App.vue'] })
      if (way === 'rollBack') expect(transaction.rollBack().notes).toEqual([])
      else {
        transaction.commit()
        const last = lastCommand(root)
        beginTransaction(root, 'undo', last).apply(planUndo(diskView(root), last, []).changes)
      }
      expect(state()).toEqual(before)
    },
  )

  test.each([[['README.md']], [['a.js', 'A.js']]])('writing %j replaces no other file', (files) => {
    const { root, plan, state, before } = caseBlind({ 'readme.md': 'mine' })
    const transaction = beginTransaction(root, 'x')
    const changes = plan((tree) => files.forEach((file) => tree.write(file, file)))
    expect(() => transaction.apply(changes)).toThrow('here it is the same file as')
    transaction.rollBack()
    expect(state()).toEqual(before)
  })
})

describe('on Windows', () => {
  const onWindows = () => vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  test('a transaction waits for open files, and needs no sync of folders', () => {
    const project = folder({ changed: 'old', gone: 'old' })
    onWindows()
    const { renameSync, rmSync, openSync } = fs
    let renames = 0
    vi.spyOn(fs, 'renameSync').mockImplementation((...args) =>
      (renames++ % 2 ? renameSync : failure('EPERM'))(...args),
    )
    vi.spyOn(fs, 'rmSync').mockImplementation((file, options) =>
      (file === project.at('gone') ? failure('EBUSY') : rmSync)(file, options),
    )
    vi.spyOn(fs, 'openSync').mockImplementation((file, ...rest) =>
      (fs.existsSync(file) && fs.statSync(file).isDirectory() ? failure('EISDIR') : openSync)(
        file,
        ...rest,
      ),
    )
    const transaction = beginTransaction(project.root, 'x')
    transaction.apply(project.changes({ changed: 'new', gone: null }))
    transaction.commit()
    expect([Object.keys(project.state()), project.read('changed')]).toEqual([['changed'], 'new'])
  })

  test('names that it forbids are refused', () => {
    const bad = ['src/aux.js', 'NUL', 'com1/a', 'a.js:stream', '.git./config', 'a /b', 'a?']
    expect(bad.filter(isNameOnWindows)).toEqual([])
    expect(['src/auxiliary.js', '.con', 'a (1)/项目 [1].js'].every(isNameOnWindows)).toBe(true)
    const project = folder()
    onWindows()
    const write = () => beginTransaction(project.root, 'x').apply(project.changes({ 'aux.js': '' }))
    expect(write).toThrow('aux.js is not a name that Windows allows')
  })
})

test('without /proc, a live claim blocks, and one from before the last restart does not', async () => {
  const { root, at } = folder()
  const read = fs.readFileSync
  vi.spyOn(fs, 'readFileSync').mockImplementation((file, options) =>
    (String(file).startsWith('/proc/') ? failure('ENOENT') : read)(file, options),
  )
  await lockProject(root)
  await expect(lockProject(root, { patienceMs: 0 })).rejects.toMatchObject({
    code: 'PROJECT_LOCKED',
  })
  const [claim] = fs.readdirSync(at('.tool/local/locks'))
  const earlier = Date.now() / 1000 - os.uptime() - 600
  fs.utimesSync(at(`.tool/local/locks/${claim}`), earlier, earlier)
  const lock = await lockProject(root, { patienceMs: 0 })
  lock.release()
  expect(fs.readdirSync(root)).toEqual([])
})
