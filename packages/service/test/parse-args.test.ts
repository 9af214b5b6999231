import { expect, test } from 'vitest'
import { parseArgs } from '../src/core/command-line/parse-args.ts'

const options = { '-p, --port <n>': '', '--open': '', '--no-fix': '', '--out-format [name]': '' }
const parse = (line, passthrough = false) =>
  parseArgs(line.split(' '), { name: 'x', options, passthrough })

test.for([
  ['--open file', { open: true, _: ['file'] }],
  ['--no-open --no-fix', { open: false, fix: false, _: [] }],
  ['--fix --open=false', { fix: true, open: false, _: [] }],
  ['-p 1 --port=2', { port: '2', _: [] }],
  ['--port -1', { port: '-1', _: [] }],
  ['--out-format --open', { outFormat: true, open: true, _: [] }],
  ['a -- --open', { _: ['a', '--open'] }],
])('reads %s', ([line, args]) => expect(parse(line)).toEqual(args))

test.for([
  ['--port --open', 'needs a value'],
  ['--open=maybe', 'takes no value'],
  ['--other', 'has no option --other'],
])('refuses %s', ([line, message]) => expect(() => parse(line)).toThrow(message))

test('passes unlisted flags through on request', () => {
  expect(parse('--ext a --ext b -u', true)).toEqual({ ext: ['a', 'b'], u: true, _: [] })
})
