import { expect, test } from 'vitest'
import { parseFlags } from '../src/bin/answer-flags.ts'

test.each([
  ['--history-mode', { historyMode: true }, []],
  ['--no-lint --name app src', { lint: false, name: 'app' }, ['src']],
  ['--a=b=c --empty= --offset -1', { a: 'b=c', empty: '', offset: '-1' }, []],
  ['--tag a --tag b --tag c', { tag: ['a', 'b', 'c'] }, []],
  ['--on -- --literal', { on: true }, ['--literal']],
])('parseFlags reads %s', (line, flags, positionals) => {
  expect(parseFlags(line.split(' '))).toEqual({ flags, positionals })
})
