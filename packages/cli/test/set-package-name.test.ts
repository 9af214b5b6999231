import { expect, test } from 'vitest'
import { setPackageName } from '../src/commands/init.ts'

test.each([
  ['{\r\n\t"a": [1,2]\r\n}\r\n', '{\r\n\t"name": "app",\r\n\t"a": [1,2]\r\n}\r\n'],
  ['\uFEFF{ "a": { "name": "x" }, "name": "old" }', '{ "a": { "name": "x" }, "name": "app" }'],
  ['{}', '{"name": "app"}'],
])('%j changes in its name alone', (before, after) => {
  const change = { path: 'package.json', before: null, after: Buffer.from(before) }
  expect(setPackageName(change, 'app').after.toString()).toBe(after)
})
