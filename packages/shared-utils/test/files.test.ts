import fs from 'node:fs'
import path from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  assertUtf8,
  readJsonObject,
  readText,
  renamePath,
  writeFileAtomically,
} from '../src/index.ts'
import { tempFolder } from './temp-folder.ts'

afterEach(() => vi.restoreAllMocks())

const failure = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

test('a file past the size limit is refused unread, and so is an endless one', () => {
  const file = path.join(tempFolder({ 'a.json': `{}${' '.repeat(2046)}` }), 'a.json')
  expect(readJsonObject(file, { maxBytes: 2048 })).toEqual({})
  const read = vi.spyOn(fs, 'readFileSync')
  expect(() => readJsonObject(file, { maxBytes: 1024 })).toThrow('a.json is larger than 1 KiB')
  expect(read).not.toHaveBeenCalled()
  expect(() => readText('/dev/zero', { maxBytes: 2 ** 20 })).toThrow('larger than 1 MiB')
})

describe('renamePath', () => {
  function onPlatform(platform) {
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
    return vi.spyOn(fs, 'renameSync')
  }

  test('waits for Windows to let go of a file', () => {
    const root = tempFolder({ a: 'new', b: 'old' })
    const rename = onPlatform('win32')
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) rename.mockImplementationOnce(failure(code))
    renamePath(path.join(root, 'a'), path.join(root, 'b'))
    expect(readText(path.join(root, 'b'))).toBe('new')
  })

  test.each([
    ['win32', 'EPERM', 10],
    ['win32', 'ENOENT', 1],
    ['linux', 'EACCES', 1],
  ])('on %s, gives up on %s after %i tries', (platform, code, tries) => {
    const rename = onPlatform(platform).mockImplementation(failure(code))
    expect(() => renamePath('a', 'b')).toThrow(code)
    expect(rename).toHaveBeenCalledTimes(tries)
  })
})

test('writeFileAtomically keeps links and modes, and the old content on a failure', () => {
  const root = tempFolder({ real: 'old' })
  const at = (name) => path.join(root, name)
  fs.chmodSync(at('real'), 0o664)
  fs.symlinkSync('real', at('link'))
  writeFileAtomically(at('link'), 'new', { mode: 0o600 })
  writeFileAtomically(at('fresh'), '', { mode: 0o600 })
  expect(['real', 'fresh'].map((name) => fs.statSync(at(name)).mode & 0o777)).toEqual([
    0o664, 0o600,
  ])

  vi.spyOn(fs, 'renameSync').mockImplementation(failure('ENOSPC'))
  expect(() => writeFileAtomically(at('real'), 'newer')).toThrow('ENOSPC')
  expect(readText(at('real'))).toBe('new')
  expect(fs.readdirSync(root).sort()).toEqual(['fresh', 'link', 'real'])
})

test('assertUtf8 passes UTF-8 and missing files only', () => {
  const [wide, legacy] = [Buffer.from('\uFEFFé', 'utf16le'), Buffer.from('é', 'latin1')]
  const root = tempFolder({ marked: '\uFEFFé', wide, legacy })
  const check = (name) => () => assertUtf8(path.join(root, name))
  expect(check('marked')).not.toThrow()
  expect(check('missing')).not.toThrow()
  expect(check('wide')).toThrow('wide is not UTF-8: it is UTF-16')
  expect(check('legacy')).toThrow(/legacy is not UTF-8.*code page/)
})
