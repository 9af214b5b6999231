import { expect, test } from 'vitest'
import { readConfigValues, setConfigValue } from '../src/internal.ts'

test('only what a script spells out is read', () => {
  const text =
    'const c = { a: -1, b: `x`, c: [true, f()], d: env.D } satisfies C\nexport default define(c)'
  expect(readConfigValues('a.ts', text)).toEqual({ a: -1, b: 'x', c: [true, undefined] })
})

test.each([
  ['a.js', 'export default { a: 1 /* why */ }', ['a'], [2], 'export default { a: [2] /* why */ }'],
  ['a.cjs', 'module.exports = { a: 1, b: 2 }', ['a'], undefined, 'module.exports = { b: 2 }'],
  ['a.js', 'export default { a: 1 }', ['b', 'c'], undefined, 'export default { a: 1 }'],
  ['a.js', 'export default {}', ['a'], 1, 'export default {\n  a: 1,\n}'],
  ['a.js', 'export default f(x, y)', [2, 'a'], 1, 'export default f(x, y, {\n  a: 1,\n})'],
  ['a.json', '{ // why\n  "a": [1, 2] }', ['a', 1], 3, '{ // why\n  "a": [1, 3] }'],
  ['a.json', '{ "a": 1 }', ['__proto__'], 2, '{ "a": 1, "__proto__": 2 }'],
  ['a.yml', '# why\na: 1\n', ['b', 'c'], 'x', '# why\na: 1\nb:\n  c: x\n'],
])('%s %j: %j becomes %j', (file, text, keys, value, expected) => {
  expect(setConfigValue(file, text, keys, value)).toBe(expected)
})

test.each([
  ['export default () => ({})', ['a'], 'its config'],
  ['export default { a: shared }', ['a', 'b'], '"a"'],
  ['export default { a: { b: [env.B] } }', ['a', 'b'], '"a.b"'],
])('code is never replaced: %s', (text, keys, what) => {
  expect(() => setConfigValue('a.js', text, keys, 1)).toThrow(`because it computes ${what}`)
})
