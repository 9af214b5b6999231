import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { execaSync } from 'execa'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { readSettings } from '../src/system/settings/settings.ts'
import { writeSetting } from '../src/system/settings/write-setting.ts'

let cwd, file
beforeEach(() => {
  cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-settings-'))
  file = path.join(cwd, 'rc')
})
afterEach(() => fs.rmSync(cwd, { recursive: true }))
const read = () => readSettings({ cwd, env: { TOOL_CONFIG_PATH: 'rc' } })

test('a write makes a private file with a format version', () => {
  expect(read().presets).toEqual({})
  writeSetting(file, ['presets', 'a'], { plugins: {} })
  expect(JSON.parse(fs.readFileSync(file, 'utf8'))).toEqual({
    version: 1,
    presets: { a: { plugins: {} } },
  })
  expect(fs.statSync(file).mode & 0o777).toBe(0o600)
  expect(fs.readdirSync(cwd)).toEqual(['rc'])
})

test('a write keeps unknown keys, comments, the mode and a link', () => {
  const target = path.join(cwd, 'dotfiles-rc')
  fs.writeFileSync(target, '\uFEFF{\r\n  // Mine.\r\n  "future": true\r\n}\r\n')
  fs.chmodSync(target, 0o664)
  fs.symlinkSync(target, file)
  writeSetting(file, ['packageManager'], 'pnpm')
  expect(read().packageManager).toBe('pnpm')
  expect(fs.readFileSync(target, 'utf8')).toMatch(/\/\/ Mine\.\r\n +"future": true/)
  expect(fs.lstatSync(file).isSymbolicLink()).toBe(true)
  expect(fs.statSync(target).mode & 0o777).toBe(0o664)
})

test.each([
  ['{ "presets": ', 'not valid JSON'],
  ['{ "version": 2 }', 'has format 2'],
  ['{ "presets": [] }', '"presets" must be an object'],
  [`{ "a": ${'['.repeat(32)}${']'.repeat(32)} }`, '32 levels'],
  ['{ "version": 0 }', 'must be 1'],
  ['{ "a": 1, "a": 2 }', 'twice'],
])('%s is refused and never overwritten', (text, message) => {
  fs.writeFileSync(file, text)
  expect(read).toThrow(message)
  expect(() => writeSetting(file, ['presets', 'a'], {})).toThrow(file)
  expect(fs.readFileSync(file, 'utf8')).toBe(text)
})

test('a wrong value is refused, and can be repaired', () => {
  fs.writeFileSync(file, '{ "packageManager": "pip", "mirrors": "x", }')
  expect(read).toThrow('must be one of npm')
  expect(() => writeSetting(file, ['packageManager'], 'gem')).toThrow('must be one of npm')
  writeSetting(file, ['packageManager'], 'bun')
  expect(read).toThrow('a list of http(s) URLs')
  writeSetting(file, ['mirrors'], undefined)
  expect(read()).toMatchObject({ packageManager: 'bun', mirrors: [] })
})

test('a file over the size limit is neither read nor written', () => {
  const text = 'x'.repeat(1024 * 1024)
  expect(() => writeSetting(file, ['a'], text)).toThrow('larger than 1 MiB')
  expect(fs.readdirSync(cwd)).toEqual([])
  fs.writeFileSync(file, JSON.stringify({ text }))
  expect(read).toThrow('larger than 1 MiB')
})

test('a write does not replace what is no regular file', () => {
  execaSync('mkfifo', [file])
  expect(() => writeSetting(file, ['a'], 1)).toThrow('is not a regular file')
  expect(fs.statSync(file).isFIFO()).toBe(true)
})

test('a lock left by a dead process does not block', () => {
  fs.mkdirSync(`${file}.tool-lock`)
  fs.utimesSync(`${file}.tool-lock`, 1, 1)
  writeSetting(file, ['a'], 1)
  expect(fs.readdirSync(cwd)).toEqual(['rc'])
})
