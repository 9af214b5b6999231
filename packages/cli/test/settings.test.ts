import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { readSettings, writeSetting } from '../src/settings/settings.ts'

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
  expect(fs.readFileSync(target, 'utf8')).toMatch(/\/\/ Mine\.\s+"future": true/)
  expect(fs.lstatSync(file).isSymbolicLink()).toBe(true)
  expect(fs.statSync(target).mode & 0o777).toBe(0o664)
})

test.each([
  ['{ "presets": ', 'not valid JSON'],
  ['{ "version": 2 }', 'newer than this tool'],
  ['{ "presets": [] }', '"presets" must be an object'],
  ['{ "packageManager": "pip" }', 'must be one of npm'],
])('%s is refused and never overwritten', (text, message) => {
  fs.writeFileSync(file, text)
  expect(read).toThrow(message)
  expect(() => writeSetting(file, ['presets', 'a'], {})).toThrow(file)
  expect(fs.readFileSync(file, 'utf8')).toBe(text)
})
