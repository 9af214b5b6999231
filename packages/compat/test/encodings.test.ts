import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { readTsconfig } from '@tool/internal/tsconfig'
import { describe, expect, onTestFinished, test } from 'vitest'
import { renderTemplate } from '../../plugin-vue-cli/src/host/generator/render-template.ts'
import { findSavedPreset } from '../../plugin-vue-cli/src/preset/convert-preset.ts'
import { importFile, readJson5 } from '../src/index.ts'

const SAVED: Record<string, (text: string) => Buffer> = {
  'a byte-order mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
}

function folderWith(files: Record<string, string | Buffer>): string {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool (unit) [1]-')))
  onTestFinished(() => fs.rmSync(dir, { recursive: true }))
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(dir, name), content)
  return dir
}

const config = (name: string) => async (dir: string) =>
  ((await importFile(path.join(dir, name), { files: new Set() })) as { word: string }).word

function rendered(dir: string): unknown {
  const written: string[] = []
  const api = { tree: { write: (_: string, text: string) => written.push(text) } }
  renderTemplate(path.join(dir, 'a.txt'), 'a.txt', { api: api as never, data: { n: 1 } })
  return written.join().replace(' 1\n', '')
}

const COMMONJS = "exports.word = 'café'\n"
const JSONC = (body: string) => `{\n  // A note\n  ${body},\n}\n`

/** The file under test, its text, what reads "café" from it, and the files beside it. */
const FORMATS: [string, string, (dir: string) => unknown, Record<string, string>?][] = [
  ['a.js', COMMONJS, config('a.js')],
  ['a.mjs', "export default { word: 'café' }\n", config('a.mjs')],
  ['a.ts', "export default { word: 'café' as string }\n", config('a.ts')],
  ['part.js', COMMONJS, config('a.js'), { 'a.js': "module.exports = require('./part')" }],
  [
    'part.json',
    JSONC('"word": "café"'),
    config('a.js'),
    { 'a.js': "module.exports = require('./part')" },
  ],
  [
    'build.json',
    JSONC("word: 'café'"),
    (dir) => (readJson5(path.join(dir, 'build.json')) as { word: string }).word,
  ],
  [
    'base.json',
    JSONC('"compilerOptions": { "word": "café" }'),
    (dir) => readTsconfig(dir).word,
    { 'tsconfig.json': '{ "extends": "./base" }' },
  ],
  [
    '.vuerc',
    JSONC('"presets": { "a": { "word": "café" } }'),
    (dir) => (findSavedPreset('a', { HOME: dir, USERPROFILE: dir }) as { word: string }).word,
  ],
  ['a.txt', '---\nwhen: n\n---\ncafé <%= n %>\n', rendered],
]

describe.each(FORMATS)('%s', (name, text, read, others) => {
  test.each(Object.keys(SAVED))('with %s reads as the clean file', async (form) => {
    expect(await read(folderWith({ ...others, [name]: SAVED[form](text) }))).toBe('café')
  })

  test('in a code page is refused by name', async () => {
    const dir = folderWith({ ...others, [name]: Buffer.from(text, 'latin1') })
    await expect(async () => read(dir)).rejects.toMatchObject({
      code: 'BAD_ENCODING',
      message: expect.stringContaining(name),
    })
  })
})

test('a file that an ES module imports has to be UTF-8', async () => {
  const part = SAVED['UTF-16']("export const word = 'café'")
  const dir = folderWith({ 'a.mjs': "export * from './part.mjs'", 'part.mjs': part })
  await expect(config('a.mjs')(dir)).rejects.toThrow('part.mjs is not UTF-8')
})

test('the files that a config loads are watched, even if one fails', async () => {
  const dir = folderWith({ 'a.js': "require('./part')", 'part.js': "throw new Error('Broken')" })
  const files = new Set<string>()
  await expect(importFile(path.join(dir, 'a.js'), { files })).rejects.toThrow('Broken')
  expect([...files].map((file) => path.basename(file))).toEqual(['a.js', 'part.js'])
})
