import path from 'node:path'
import { expect, test } from 'vitest'
import { stackFrames } from '../src/core/problems/blame.ts'

test.for([
  ['    at run (/work (old)/a.js:1:2)', '/work (old)/a.js'],
  ['    at async C:\\work (old)\\a.js:1:2', 'C:\\work (old)\\a.js'],
  ['    at Object.run (c:/work/a.ts:1:2)', 'c:/work/a.ts'],
  ['    at run (\\\\server\\share\\a.js:1:2)', '\\\\server\\share\\a.js'],
])('reads %s', ([line, file]) => {
  const stack = `Error: at 12:30\n    at node:internal/main:3:4\n${line}`
  expect(stackFrames(stack)).toEqual([{ file: path.normalize(file), line: 1, column: 2 }])
})
