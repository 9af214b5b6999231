import { expect, test } from 'vitest'
import { setPnpmEntries } from '../src/system/package-managers/pnpm-settings.ts'

test.each([
  ['', "overrides:\n  '@a/b': x\n"],
  ['# Mine', "# Mine\noverrides:\n  '@a/b': x\n"],
  ['packages:\r\n- "a"\r\n', 'packages:\r\n- "a"\r\noverrides:\r\n  \'@a/b\': x\r\n'],
  ['overrides:\n    c: "1" # why\n', 'overrides:\n    c: "1" # why\n    \'@a/b\': x\n'],
  ['overrides:\n', "overrides:\n  '@a/b': x\n"],
])('an entry joins %j in its style', (before, after) => {
  expect(setPnpmEntries(before, 'overrides', { '@a/b': 'x' })).toBe(after)
  expect(setPnpmEntries(after, 'overrides', { '@a/b': 'x' })).toBe(after)
})

test('the last entry takes its key with it', () => {
  const text = '# Mine\npackages:\n  - a\n'
  expect(setPnpmEntries(`${text}overrides:\n  b: x\n`, 'overrides', { b: undefined })).toBe(text)
})

test('a broken file is named', () => {
  expect(() => setPnpmEntries('a: [', 'overrides', { b: 'x' })).toThrow(
    'pnpm-workspace.yaml is not',
  )
})
