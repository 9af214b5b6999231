import { isDeepStrictEqual } from 'node:util'
import minVersion from 'semver/ranges/min-version.js'
import { expect, test } from 'vitest'
import { isRecord, parseJson } from '../../shared-utils/src/index.ts'
import { seeded, seeds } from '../../shared-utils/test/random.ts'
import { editJson } from '../src/code/edit-json.ts'
import { mergeJsConfig } from '../src/config/move-config.ts'
import { makeJSOnlyValue, toJsModule } from '../src/config/js-value.ts'
import { extendPackage } from '../src/internal.ts'
import { chooseRange } from '../src/package/extend-package.ts'

const KEYS = ['a', 'b', 'z', '__proto__', 'constructor', 'toString', '', 'é "q"', '//']
const SCALARS = [0, -1.5, true, null, '', 'x', 'a b', 'ab', '/* , */', 'line\n"\\']
const RANGES = ['^1.0.0', '^1.2.0', '~2.0.1', '>=3', '1.x || 2.x', '*', '', '2.0.0-rc.1']
const SPECS = [...RANGES, 'latest', 'file:../a', 'workspace:^', 'npm:b@1', '>2 <1']

const objectOf = (random, keys, value) =>
  Object.fromEntries(
    random
      .some(keys)
      .slice(0, 4)
      .map((key) => [key, value()]),
  )

function anyValue(random, depth = 2) {
  const kind = depth === 0 ? 0 : random.int(4)
  if (kind < 2) return random.pick(SCALARS)
  const inner = () => anyValue(random, depth - 1)
  return kind === 2 ? Array.from({ length: random.int(4) }, inner) : objectOf(random, KEYS, inner)
}

function anyManifest(random) {
  const specs = () => objectOf(random, ['a', '@s/b', 'c', '__proto__'], () => random.pick(SPECS))
  const fields = {
    ...objectOf(random, ['scripts', 'tool', ...KEYS], () => anyValue(random)),
    ...objectOf(random, ['dependencies', 'devDependencies', 'peerDependencies'], specs),
  }
  return Object.fromEntries(random.shuffle(Object.entries(fields)))
}

/** JSON as people lay it out. */
function typed(random, value) {
  const lines = JSON.stringify(value, null, random.pick([0, 2, 4, '\t'])).split('\n')
  const hasCommas = random.chance(0.3)
  const decorate = (line, index) => {
    const isLast = /^\s*[\]}]/.test(lines[index + 1] ?? '')
    const comment = random.chance(0.2)
      ? random.pick([` // note${index}, }`, ` /* note${index} */`])
      : ''
    return line + (hasCommas && isLast ? ',' : '') + comment
  }
  return lines.map(decorate).join('\n') + random.pick(['\n', ''])
}

/** Every key of `before` is still there in its order, and so is each value that nobody asked about. */
function expectKept(before, after, asked, story) {
  if (asked === undefined) return expect(JSON.stringify(after), story).toBe(JSON.stringify(before))
  if (Array.isArray(before) && Array.isArray(asked)) {
    return expectKept(before, after.slice(0, before.length), undefined, story)
  }
  if (!isRecord(before) || !isRecord(asked)) return
  const keys = Object.keys(before)
  expect(
    Object.keys(after).filter((key) => keys.includes(key)),
    story,
  ).toEqual(keys)
  for (const key of keys) {
    expectKept(before[key], after[key], Object.hasOwn(asked, key) ? asked[key] : undefined, story)
  }
}

test('extendPackage is idempotent, keeps what is there and pollutes nothing', () => {
  const inherited = Object.getOwnPropertyNames(Object.prototype)
  for (const seed of seeds(300)) {
    const random = seeded(seed)
    const [manifest, fields] = [anyManifest(random), anyManifest(random)]
    const options = random.pick([
      {},
      {},
      { prune: true },
      { merge: false },
      { forceOverwrite: true },
    ])
    const story = JSON.stringify({ seed, manifest, fields, options })
    const once = extendPackage(manifest, fields, options).manifest
    expect(JSON.stringify({ seed, manifest, fields, options })).toBe(story)
    const twice = extendPackage(once, fields, options).manifest
    expect(JSON.stringify(twice), story).toBe(JSON.stringify(once))
    expect(Object.getPrototypeOf(once), story).toBe(Object.prototype)
    if (options.prune || options.merge === false) continue
    // A dependency stays in the field where the project has it.
    const both = { ...fields.dependencies, ...fields.devDependencies }
    expectKept(manifest, once, { ...fields, dependencies: both, devDependencies: both }, story)
  }
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited)
})

test('of two ranges the later start wins, in either order', () => {
  for (const [a, b] of SPECS.flatMap((one) => SPECS.map((other) => [one, other]))) {
    const { range, clash } = chooseRange(a, b)
    expect([a, b]).toContain(range)
    expect(chooseRange(range, b).range).toBe(range)
    expect(chooseRange(b, a).clash).toBe(clash)
    if (!RANGES.includes(a) || !RANGES.includes(b)) continue
    for (const spec of [a, b]) expect(minVersion(range).compare(minVersion(spec))).not.toBe(-1)
  }
})

test('editJson reaches any value, and keeps comments and the lines of other fields', () => {
  for (const seed of seeds(100)) {
    const random = seeded(seed)
    const [manifest, fields] = [
      { keep: { x: [1, 2] }, ...anyManifest(random) },
      anyManifest(random),
    ]
    const text = typed(random, manifest)
    const wanted = extendPackage(manifest, fields, { prune: random.chance() }).manifest
    const edited = editJson(text, wanted, 'f')
    const story = `seed ${seed}\n${text}\n--- became ---\n${edited}`
    expect(isDeepStrictEqual(parseJson(edited, 'f'), wanted), story).toBe(true)
    expect(editJson(edited, wanted, 'f'), story).toBe(edited)
    expect(edited, story).toContain(/[ \t]*"keep"[^]*?\]/.exec(text)[0])
    const other = anyValue(random, 3)
    expect(isDeepStrictEqual(parseJson(editJson(text, other, 'f'), 'f'), other), story).toBe(true)
    const added = editJson(text, { ...manifest, added: [1] }, 'f')
    expect(added.match(/note\d+/g), story).toEqual(text.match(/note\d+/g))
  }
})

test('a merge into a JS config ends, holds the value and is idempotent', () => {
  const evaluate = (source) => new Function('module', `${source}; return module.exports`)({})
  const holds = (found, wanted) => {
    if (Array.isArray(wanted))
      return wanted.every((a) => found.some((b) => isDeepStrictEqual(a, b)))
    if (!isRecord(wanted)) return found === wanted
    return Object.keys(wanted).every((key) => holds(found[key], wanted[key]))
  }
  let merges = 0
  for (const seed of seeds(100)) {
    const random = seeded(seed)
    const [present, value] = [0, 1].map(() => objectOf(random, KEYS, () => anyValue(random)))
    let merged
    try {
      merged = mergeJsConfig('a.js', toJsModule(present, false), value)
    } catch (error) {
      expect(error.message, `seed ${seed}`).toContain('it computes')
      continue
    }
    merges++
    expect(holds(evaluate(merged), value), `seed ${seed}\n${merged}`).toBe(true)
    expect(mergeJsConfig('a.js', merged, value), `seed ${seed}`).toBe(merged)
  }
  expect(merges).toBeGreaterThan(40)
})

test('code that never reads back as given does not make the merge loop', () => {
  const value = { list: [makeJSOnlyValue('(a)')] }
  expect(() => mergeJsConfig('a.js', 'export default { list: [] }', value)).toThrow(
    'single expression',
  )
})
