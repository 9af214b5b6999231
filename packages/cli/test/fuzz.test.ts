import fs from 'node:fs'
import path from 'node:path'
import { isRecord, isToolError } from '@tool/shared-utils'
import { afterEach, expect, test } from 'vitest'
import { seeded, seeds } from '../../shared-utils/test/random.ts'
import { assertFeaturesFit } from '../src/commands/create/choose-features.ts'
import { parseRemote } from '../src/system/git/remote.ts'
import { isAddable, parsePluginSpec } from '../src/plugins/plugin-spec.ts'
import { findPreset } from '../src/commands/create/find-preset.ts'
import { parsePreset } from '../src/commands/create/preset.ts'
import { configDelete, configGet, configList, configSet } from '../src/commands/config.ts'
import { readSettings } from '../src/system/settings/settings.ts'
import { templateList } from '../src/commands/template.ts'
import { temporaryFolder } from './temporary-folder.ts'

const fixture = (name) =>
  fs.readFileSync(path.join(import.meta.dirname, '../../../fixtures/formats', name), 'utf8')

const KEYS = [
  ...['__proto__', 'constructor', 'prototype', 'toString', 'length', '', 'a b', '-x', '项'],
  ...['plugins', 'version', 'prompts', 'bare', 'presets', 'templates', 'mirrors', 'url', 'vue'],
]
const LEAVES = [null, true, false, 0, 1, 2, -1, 1.5, '', '^1', '-x', 'a\0b', 'https://a.test', '"']
const NOISE = [...'{}[]",:\\/*\0\n\uFEFF\uD800', '"__proto__":{"polluted":1},', '1e999', '//']

function randomValue(random, depth = 0) {
  const some = (make) => Array.from({ length: random.int(4) }, make)
  if (depth > 3 || random.chance(0.4)) return random.pick(LEAVES)
  if (random.chance(0.2)) return some(() => randomValue(random, depth + 1))
  return Object.fromEntries(some(() => [random.pick(KEYS), randomValue(random, depth + 1)]))
}

function mutateValue(random, value) {
  if (random.chance(0.04)) return randomValue(random)
  if (!isRecord(value)) return value
  const entries = Object.entries(value).map(([key, item]) => [key, mutateValue(random, item)])
  if (random.chance(0.1)) entries.push([random.pick(KEYS), randomValue(random)])
  return Object.fromEntries(entries)
}

function mutate(random, text) {
  if (random.chance(0.7)) return JSON.stringify(mutateValue(random, JSON.parse(text)), null, 1)
  const at = random.int(text.length)
  return text.slice(0, at) + random.pick(NOISE) + text.slice(at + random.int(4))
}

/** Checks each seed, and that the inputs were neither all accepted nor all refused. */
function property(count, check) {
  const outcomes = new Set()
  for (const seed of seeds(count)) {
    const attempt = (run) => {
      try {
        const result = run()
        outcomes.add('accepted')
        return result
      } catch (error) {
        if (!isToolError(error)) throw error
        outcomes.add('refused')
      }
    }
    try {
      check(seeded(seed), attempt)
    } catch (cause) {
      throw new Error(`Seed ${seed} failed.`, { cause })
    }
  }
  expect(outcomes.size).toBe(2)
}

function expectValidPreset(preset) {
  const optional = (value, type) => expect([type, 'undefined']).toContain(typeof value)
  expect([undefined, 1]).toContain(preset.version)
  optional(preset.bare, 'boolean')
  optional(preset.useConfigFiles, 'boolean')
  for (const plugin of [preset.plugins, ...Object.values(preset.plugins)]) {
    expect(isRecord(plugin)).toBe(true)
  }
  for (const plugin of Object.values(preset.plugins)) {
    optional(plugin.version, 'string')
    optional(plugin.prompts, 'boolean')
  }
}

const ownNames = () => [Object, Array].map((type) => Object.getOwnPropertyNames(type.prototype))
const unpolluted = ownNames()
afterEach(() => expect(ownNames()).toEqual(unpolluted))

test('a mutated preset is valid or refused', () => {
  const { cwd } = temporaryFolder()
  const sample = fixture('preset-1.json')
  property(500, (random, attempt) => {
    const preset = attempt(() => parsePreset(mutate(random, sample), 'The preset'))
    if (!preset) return
    expectValidPreset(preset)
    attempt(() => assertFeaturesFit(preset))
    for (const [name, { version }] of Object.entries(preset.plugins)) {
      attempt(() => parsePluginSpec(name, cwd, version))
    }
  })
})

test('mutated settings are read or refused, and a write changes one key or nothing', () => {
  const { at, write, context } = temporaryFolder()
  const sample = fixture('toolrc-1.json')
  property(120, (random, attempt) => {
    write('toolrc', mutate(random, sample))
    const settings = attempt(() => readSettings(context))
    for (const name of Object.keys(settings?.presets ?? {})) {
      const found = attempt(() => findPreset(name, settings, context)())
      if (found) expectValidPreset(found.preset)
    }
    attempt(() => templateList(context))

    const bytes = fs.readFileSync(at('toolrc'))
    const before = attempt(() => configList(context))?.settings
    const keys = Array.from({ length: 1 + random.int(3) }, () => random.pick(KEYS))
    const key = keys.join('.')
    const value = random.chance(0.8) ? randomValue(random) : undefined
    const change = () =>
      value === undefined ? configDelete(context, key) : configSet(context, key, value)
    if (!attempt(change)) return expect(fs.readFileSync(at('toolrc'))).toEqual(bytes)
    expect(JSON.stringify(configGet(context, key).value)).toBe(JSON.stringify(value ?? null))
    const others = (document) =>
      JSON.stringify(Object.entries(document).filter(([k]) => k !== keys[0] && k !== 'version'))
    expect(others(configList(context).settings)).toBe(others(before))
  })
})

const PIECES = [
  ...['@', '/', '\\', '#', ':', '.', '..', '~', '-', '--upload-pack=', ' ', '\0', '\n', '%', '%2F'],
  ...['@tool/', 'plugin-', 'tool-plugin-', 'vue-cli-plugin-', 'x', 'acme', '1.0.0', '^', '.tgz'],
  ...['file:', 'file:///', 'git+ssh://', 'ssh://', 'https://', 'git@', 'github:', 'C:', '$(x)'],
  '__proto__',
]
const randomText = (random) =>
  Array.from({ length: 1 + random.int(5) }, () => random.pick(PIECES)).join('')
const AS_OPTION = /^-|^[\w+]+:\/\/([^/]*@)?-|#-|\p{Cc}/u

test('a random plugin spec names a plugin, a path or a URL that is no option', () => {
  const { cwd, write } = temporaryFolder()
  write('x/package.json', {})
  property(5000, (random, attempt) => {
    const version = random.chance(0.2) ? randomText(random) : undefined
    const spec = attempt(() => parsePluginSpec(randomText(random), cwd, version))
    if (spec?.kind === 'path') expect(fs.existsSync(spec.path)).toBe(true)
    if (spec?.kind === 'url') expect(spec.url).not.toMatch(AS_OPTION)
    if (spec?.kind === 'name') expect(spec.candidates.every(isAddable)).toBe(true)
  })
})

test('a random repository gives git no option', () => {
  const { cwd } = temporaryFolder()
  property(5000, (random, attempt) => {
    const text = `${randomText(random)}${random.chance() ? `#${randomText(random)}` : ''}`
    const { url = '', ref = '' } = attempt(() => parseRemote(text, cwd)) ?? {}
    for (const part of [url.replace(/#.*/, ''), ref]) expect(part).not.toMatch(/^-|\p{Cc}/u)
    expect(url).not.toMatch(/^\w+:\/\/([^/]*@)?-/)
  })
})
