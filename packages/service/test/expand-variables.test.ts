import { expect, test } from 'vitest'
import { resolveEnv } from '../src/core/env/expand-variables.ts'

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
  ['A=${EMPTY-a}${EMPTY:-b}${EMPTY+c}', 'ab'],
  ['A=${X:-${Y:-${Z:-{"a":{}}}}}!', '{"a":{}}!'],
  ['A=${a.b} ${open ${}\na.b=dotted', 'dotted ${open ${}'],
  ['A=`both \'kinds\' of "quotes"`', 'both \'kinds\' of "quotes"'],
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

test('NODE_ENV is that of the mode, never that of the shell', () => {
  const files = [{ name: '.env', text: 'A=$NODE_ENV' }]
  expect(resolveEnv(files, { NODE_ENV: 'test' }, 'production').A.value).toBe('production')
})

test('a name is looked up in the environment itself, which ignores case on Windows', () => {
  const shell = new Proxy({ Path: 'C:\\bin' }, { get: (_, name) => name === 'PATH' && 'C:\\bin' })
  expect(resolveEnv([{ name: '.env', text: 'A=$PATH' }], shell).A.value).toBe('C:\\bin')
})

test('references that multiply are refused', () => {
  const lines = Array.from({ length: 60 }, (_, n) => `V${n}=$V${n + 1}$V${n + 1}`)
  expect(() => valueOfA(['A=$V0', ...lines].join('\n'))).toThrow('A in file0 expands more than')
  expect(() => valueOfA(`A=${'${X:-'.repeat(1100)}${'}'.repeat(1100)}`)).toThrow('expands more')
})
