import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { configSet, create, templateAdd, templateList } from '../src/index.ts'
import { findPreset } from '../src/commands/create/find-preset.ts'
import { readSettings } from '../src/system/settings/settings.ts'
import { setPackageName } from '../src/commands/init.ts'
import { temporaryFolder } from './temporary-folder.ts'

// Every later version must open these. They are never edited.
const fixture = (name) =>
  fs.readFileSync(path.join(import.meta.dirname, '../../../fixtures/formats', name), 'utf8')
const [RC, PRESET] = [fixture('toolrc-1.json'), fixture('preset-1.json')]

const TEAM = {
  useConfigFiles: false,
  bare: true,
  plugins: {
    vue: { vueVersion: '3' },
    '@tool/plugin-router': { history: false },
    eslint: { config: 'prettier', lintOn: ['save', 'commit'] },
    '@acme/tool-plugin-theme': { version: '^2.0.0', prompts: true, title: 'Café' },
  },
}
const presetIn = (context, name) => findPreset(name, readSettings(context), context)().preset

test('settings in format 1 open whole, and a write keeps them', () => {
  const { at, write, context } = temporaryFolder()
  write('toolrc', RC)
  configSet(context, 'packageManager', 'pnpm')
  expect(fs.readFileSync(at('toolrc'), 'utf8')).toBe(RC)
  expect(readSettings(context)).toMatchObject({
    packageManager: 'pnpm',
    mirrors: ['https://mirror.example.com/', 'https://other.example.com/npm/'],
  })
  expect(presetIn(context, 'team')).toEqual(TEAM)
  expect(presetIn(context, 'v1.0')).toEqual({ plugins: { react: {} } })
  expect(templateList(context).templates).toEqual([
    { name: 'blog', url: 'https://git.example.com/blog.git' },
    { name: 'shop', url: 'acme/shop', branch: 'stable', description: 'Our storefront' },
  ])
})

test('a preset in format 1 opens whole', () => {
  const { write, context } = temporaryFolder()
  expect(presetIn(context, write('team.json', PRESET))).toEqual({ version: 1, ...TEAM })
})

test('newer formats are refused, and nothing is written', async () => {
  const { cwd, at, write, context } = temporaryFolder()
  const newer = (text) => text.replace('"version": 1', '"version": 2, "unheardOf": true')
  const refusal = expect.objectContaining({
    code: 'NEWER_FORMAT',
    message: expect.stringContaining('has format 2, and this version of tool reads up to 1'),
    hint: expect.stringContaining('Update tool'),
  })
  const preset = write('team.json', newer(PRESET))
  await expect(create(context, 'app', { preset })).rejects.toEqual(refusal)

  write('toolrc', newer(RC))
  await expect(create(context, 'app')).rejects.toEqual(refusal)
  expect(() => configSet(context, 'packageManager', 'npm')).toThrow(refusal)
  expect(() => templateAdd(context, 'x', 'acme/x')).toThrow(refusal)
  expect(fs.readFileSync(at('toolrc'), 'utf8')).toBe(newer(RC))
  expect(fs.readdirSync(cwd).sort()).toEqual(['team.json', 'toolrc'])
})

const READERS = {
  toolrc: [RC, (context) => readSettings(context)],
  'team.json': [PRESET, (context) => presetIn(context, 'team.json')],
  'folder/preset.json': [PRESET, (context) => presetIn(context, 'folder')],
  'package.json': [
    '{\n  "description": "Café"\n}\n',
    ({ cwd }) => {
      const after = fs.readFileSync(path.join(cwd, 'package.json'))
      const text = setPackageName({ path: 'package.json', after }, 'app').after.toString()
      return text.match(/"\w+": ".*"/g)
    },
  ],
}
const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'comments and a trailing comma': (text) => `// Ours.\n${text.replace(/\n}\n$/, ',\n}\n')}`,
}

test.each(Object.keys(READERS))('%s is read as people save it, or the cause is named', (file) => {
  const { write, context } = temporaryFolder()
  const [text, read] = READERS[file]
  const readAs = (content) => (write(file, content), read(context))
  const clean = readAs(text)
  for (const [name, save] of Object.entries(SAVED_AS)) {
    expect(readAs(save(text)), name).toEqual(clean)
  }
  const name = path.basename(file)
  expect(() => readAs(Buffer.from(text, 'latin1'))).toThrow(new RegExp(`${name}.* UTF-8`))
})
