import { expect, test } from 'vitest'
import { mergeFile } from '../src/merge/merge-file.ts'
import { withMarkers } from '../src/merge/with-markers.ts'
import { seeded, seeds } from '../../shared-utils/test/random.ts'

const CONFLICT = Symbol('conflict')

function merge(path, base, mine, theirs) {
  const versions = { base: Buffer.from(base), mine: Buffer.from(mine), theirs: Buffer.from(theirs) }
  const [a, b] = ['mine', 'theirs'].map((side) => String(mergeFile(path, versions, side)))
  return a === b ? a : CONFLICT
}

test.each([
  ['neighbouring lines', 'a\nb\n', 'A\nb\n', 'a\nB\n', 'A\nB\n'],
  ['one line', 'a\n', 'b\n', 'c\n', CONFLICT],
  ['an edit inside a deletion', 'a\nb\nc\n', 'a\nB\nc\n', 'c\n', CONFLICT],
  ['insertions at one point', 'a\n', 'a\nb\n', 'a\nc\n', CONFLICT],
  [
    'imports at one point',
    'go\n',
    "import 'a'\ngo\n",
    "import 'b'\ngo\n",
    "import 'a'\nimport 'b'\ngo\n",
  ],
  ['a line that both add', 'x\n', 'x\nu\n', 'u\n', 'u\n'],
  ['a reformatted line that they delete', "f('a')\ng()\n", 'f("a");\ng();\n', 'g()\n', 'g();\n'],
  ['my line endings', 'a\nb\n', 'a\r\nb\r\n', 'a\nb\nc\n', 'a\r\nb\r\nc\r\n'],
  ['my missing last newline', 'a\nb\n', 'a\nb', 'A\nb\n', 'A\nb'],
])('%s', (_, base, mine, theirs, expected) => {
  expect(merge('a.js', base, mine, theirs)).toBe(expected)
})

test('JSON merges by key, where lines would clash', () => {
  const base = '{\n  "a": 1\n}\n'
  const mine = '{\n  "a": 1,\n  "c": 3 // mine\n}\n'
  expect(merge('a.json', base, mine, '{\n  "a": 2,\n  "b": 2\n}\n')).toBe(
    '{\n  "a": 2,\n  "b": 2,\n  "c": 3 // mine\n}\n',
  )
  expect(merge('a.json', base, '{ "a": 2 }', '{ "a": 3 }')).toBe(CONFLICT)
})

test('markers surround only what clashes', () => {
  const marked = withMarkers('a', Buffer.from('a\nmine\nz\n'), Buffer.from('a\ntheirs\nz\n'))
  expect(String(marked)).toBe('a\n<<<<<<< mine\nmine\n=======\ntheirs\n>>>>>>> theirs\nz\n')
})

test('a clean merge holds every added line and no deleted one', () => {
  let clean = 0
  for (const seed of seeds(2000)) {
    const random = seeded(seed)
    const base = seeds(random.int(12)).map((n) => (random.chance(0.2) ? '}' : `base${n}`))
    const change = (name) =>
      [...base, 'end'].flatMap((line, n) => [
        ...(random.chance(0.15) ? [`${name}${n}`] : []),
        ...(line !== 'end' && random.chance(0.15) ? [] : [line]),
      ])
    const [mine, theirs] = [change('mine'), change('theirs')]
    const result = merge(
      'a.txt',
      ...[[...base, 'end'], mine, theirs].map((lines) => `${lines.join('\n')}\n`),
    )
    if (result === CONFLICT) continue
    clean++
    const kept = base.filter((line) => mine.includes(line) && theirs.includes(line))
    const expected = [
      ...kept,
      ...[...mine, ...theirs].filter((line) => /^(mine|theirs)/.test(line)),
    ]
    const named = (lines) => lines.filter((line) => /\d/.test(line)).sort()
    expect(named(result.split('\n')), `seed ${seed}`).toEqual(named(expected))
  }
  expect(clean).toBeGreaterThan(1000)
})

test('a key that they add to a JSON file is indented as mine are', () => {
  const json = (value, indent) => `${JSON.stringify(value, null, indent)}\n`
  const [base, theirs] = [
    { a: 1, c: 3 },
    { a: 1, b: 2, c: 3 },
  ]
  expect(merge('a.json', json(base, 2), json(base, '\t'), json(theirs, 2))).toBe(json(theirs, '\t'))
})
