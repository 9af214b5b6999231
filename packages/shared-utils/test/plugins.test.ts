import path from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  expandPluginId,
  findPluginEntry,
  findPluginId,
  importPluginModule,
  isPluginId,
  listPluginIds,
  orderPlugins,
  toShortId,
} from '../src/index.ts'
import { seeded, seeds } from './random.ts'
import { tempFolder } from './temp-folder.ts'

describe('plugin ids', () => {
  test.each([
    ['@tool/plugin-vue', 'vue'],
    ['tool-plugin-icons', 'icons'],
    ['@acme/tool-plugin-icons', '@acme/icons'],
  ])('%s is %s for short, and back', (id, short) => {
    expect(toShortId(id)).toBe(short)
    expect(findPluginId(short, ['tool-plugin-other', id])).toBe(id)
  })

  test('any id comes back from its short name, and shortening twice changes nothing', () => {
    const starts = [
      '',
      '@tool/',
      '@tool/plugin-',
      'tool-plugin-',
      '@a/',
      '@a/tool-plugin-',
      '@vue/',
    ]
    const parts = [
      'x',
      '-',
      '.',
      'plugin-',
      'tool-plugin-',
      'vue-cli-plugin-',
      '/',
      '@',
      '$1',
      '\n',
    ]
    let ids = 0
    for (const seed of seeds(3000)) {
      const random = seeded(seed)
      const name = random.pick(starts) + random.some(parts).slice(0, 3).join('')
      const short = toShortId(name)
      expect(toShortId(short), name).toBe(short)
      expect(findPluginId(short, [name]), name).toBe(name)
      if (!isPluginId(name)) continue
      ids++
      expect(expandPluginId(name)).toEqual([name])
    }
    expect(ids).toBeGreaterThan(100)
  })

  test('a short name prefers the official plugin', () => {
    expect(findPluginId('vue', ['tool-plugin-vue', '@tool/plugin-vue'])).toBe('@tool/plugin-vue')
  })

  test('lists official plugins first, and nothing else', () => {
    const manifest = {
      dependencies: { 'tool-plugin-a': '1', vue: '3', '@acme/plugin-x': '1' },
      devDependencies: { '@tool/service': '1', '@tool/plugin-z': '1', 'tool-plugin-a': '1' },
    }
    expect(listPluginIds(manifest)).toEqual(['@tool/plugin-z', 'tool-plugin-a'])
  })
})

describe('orderPlugins', () => {
  const order = (plugins) =>
    orderPlugins(
      Object.entries(plugins).map(([id, rest]) => ({ id: `tool-plugin-${id}`, ...rest })),
    )
      .map(({ id }) => toShortId(id))
      .join('')

  test.each([
    [{ b: {}, a: {} }, 'ba'],
    [{ a: { after: ['b', 'absent'] }, b: {}, c: {} }, 'bac'],
    [{ a: {}, b: { before: ['tool-plugin-a'] } }, 'ba'],
    [{ a: { requires: ['b'] }, b: {} }, 'ba'],
    [{ b: {}, a: { requires: ['b'], before: ['b'] } }, 'ab'],
  ])('%j gives %s', (plugins, expected) => {
    expect(order(plugins)).toBe(expected)
  })

  test('a cycle names its members only', () => {
    expect(() => order({ a: { after: ['b'] }, b: { after: ['c'] }, c: { after: ['b'] } })).toThrow(
      'other: tool-plugin-b → tool-plugin-c → tool-plugin-b.',
    )
  })
})

describe('plugin entries', () => {
  test.each([
    ['main', {}, 'index.js'],
    ['main', { main: 'lib/entry' }, 'lib/entry.js'],
    ['main', { exports: { require: './lib/a.cjs' } }, 'lib/a.cjs'],
    ['generator', { exports: './index.js' }, 'generator/index.mjs'],
    ['prompts', { exports: { './prompts': { import: './dist/p.js' } } }, 'dist/p.js'],
  ])('finds %s with %j', (entry, manifest, file) => {
    const dir = tempFolder({ 'package.json': JSON.stringify(manifest), [file]: '' })
    expect(findPluginEntry(dir, entry)).toBe(path.join(dir, file))
    expect(findPluginEntry(dir, 'migrator')).toBeUndefined()
  })

  const load = (name, source) =>
    importPluginModule('tool-plugin-x', path.join(tempFolder({ [name]: source }), name))

  test.each([
    ['esm.mjs', 'export default () => 1; export const after = ["vue"]'],
    ['plain.cjs', 'module.exports = () => 1; module.exports.after = "vue"'],
    ['built.cjs', 'exports.__esModule = true; exports.default = () => 1; exports.after = ["vue"]'],
  ])('loads %s', async (name, source) => {
    const plugin = await load(name, source)
    expect(plugin.value()).toBe(1)
    expect(plugin).toMatchObject({ after: ['vue'], before: [], requires: [] })
  })

  test('a failure names the plugin', async () => {
    const plugin = 'tool-plugin-x'
    await expect(load('a.cjs', 'throw new Error("no")')).rejects.toMatchObject({
      plugin,
      code: 'PLUGIN_FAILED',
      file: expect.stringContaining('a.cjs:1:'),
    })
    await expect(load('b.cjs', 'exports.after = 1')).rejects.toMatchObject({
      plugin,
      code: 'BAD_PLUGIN',
    })
  })
})
