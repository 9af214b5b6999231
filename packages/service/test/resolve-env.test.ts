import { expect, test } from 'vitest'
import { resolveEnv } from '../src/env/resolve-env.ts'

const valueOfA = (...texts) =>
  resolveEnv(
    texts.map((text, index) => ({ name: `file${index}`, text })),
    { SHELL_VALUE: 'pa$word$&', EMPTY: '' },
  ).A.value

test.for([
  ['A=foo\\$bar', 'foo$bar'],
  ['export A="two words" # comment', 'two words'],
  ["A='a # b'", 'a # b'],
  ['A=a#b', 'a'],
  ['A="one\ntwo\\nthree"', 'one\ntwo\nthree'],
  ['A=', ''],
  ['A=$B-${B}\nB=b', 'b-b'],
  ['A=$SHELL_VALUE', 'pa$word$&'],
  ['A=${NONE:-${SHELL_VALUE:+set}}', 'set'],
  ['A=${EMPTY-unset}${EMPTY:-empty}', 'empty'],
  ['A=$(echo hi) costs $5', '$(echo hi) costs $5'],
  ['A=$A$constructor', ''],
])('reads %j', ([text, value]) => expect(valueOfA(text)).toBe(value))

test('a reference sees the strongest value, and a variable can extend itself', () => {
  expect(valueOfA('B=weak\nA=$B', 'B=strong\nA=$A!')).toBe('strong!')
})

test('the shell wins, even with an empty value', () => {
  expect(resolveEnv([{ name: '.env', text: 'A=1' }], { A: '' })).toEqual({
    A: { value: '', source: 'shell' },
  })
})

test('a cycle names its members', () => {
  expect(() => valueOfA('A=$B\nB=$A')).toThrow('A → B → A')
})
