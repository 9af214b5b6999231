import { expect, test } from 'vitest'
import { generate, memoryProject } from './project.ts'

async function extend(before, fields, options) {
  const project = memoryProject({
    'tool-plugin-a': (api) => api.extendPackage(before),
    'tool-plugin-b': (api) => api.extendPackage(fields, options),
  })
  const { notes } = await project.create('tool-plugin-a', 'tool-plugin-b')
  return { manifest: JSON.parse(project.read('package.json')), notes }
}

test('merges deeply, and adds only new items to arrays', async () => {
  const { manifest } = await extend(
    { x: { a: [1, { b: 2 }], c: 1 } },
    { x: { a: [{ b: 2 }, 3], d: 2 } },
  )
  expect(manifest).toEqual({ x: { a: [1, { b: 2 }, 3], c: 1, d: 2 } })
})

test.each([
  ['^1.0.0', '^1.2.0', '^1.2.0', false],
  ['^1.2.0', '^1.0.0', '^1.2.0', false],
  ['^1.0.0', '^2.0.0', '^2.0.0', true],
  ['^2.0.0', '~1.0.0', '^2.0.0', true],
  ['file:../a', '^9.0.0', 'file:../a', true],
])('of %s and %s, %s wins', async (first, second, winner, warns) => {
  const { manifest, notes } = await extend(
    { dependencies: { a: first } },
    { devDependencies: { a: second } },
  )
  expect(manifest).toEqual({ dependencies: { a: winner } })
  expect(notes).toHaveLength(warns ? 1 : 0)
})

test('forceOverwrite, prune and merge: false', async () => {
  const before = { scripts: { a: 'a', b: 'b' }, dependencies: { a: '^2.0.0', b: '1' } }
  const result = async (...args) => (await extend(before, ...args)).manifest
  expect(
    (await result({ dependencies: { a: '^1.0.0' } }, { forceOverwrite: true })).dependencies.a,
  ).toBe('^1.0.0')
  expect(await result({ scripts: null, dependencies: { a: undefined } }, { prune: true })).toEqual({
    dependencies: { b: '1' },
  })
  expect(await result({ scripts: { c: 'c' } }, { merge: false })).toEqual({
    ...before,
    scripts: { c: 'c' },
  })
  expect((await result((now) => ({ scripts: { c: now.scripts.a } }))).scripts.c).toBe('a')
})

test('__proto__ stays data', async () => {
  await extend({}, JSON.parse('{"__proto__":{"polluted":true}}'))
  expect({}.polluted).toBeUndefined()
})

test('changes only the intended lines of a tab-indented CRLF file', async () => {
  const lines = [
    '{',
    '\t"name": "a",',
    '\t"files": ["x",  "y"],',
    '\t"dependencies": {',
    '\t\t"a": "1",',
    '\t\t"c": "1"',
    '\t}',
    '}',
  ]
  const before = lines.join('\r\n')
  const { files, project } = await generate(
    (api) => api.extendPackage({ dependencies: { b: '2' } }),
    { 'package.json': before },
  )
  expect(files['package.json']).toBe(lines.toSpliced(5, 0, '\t\t"b": "2",').join('\r\n'))
  await project.remove('tool-plugin-x')
  expect(project.read('package.json')).toBe(before)
})

test("a user's range stays, and a user's script is a conflict", async () => {
  const initial = {
    'package.json': '{ "scripts": { "lint": "mine" }, "dependencies": { "a": "^1.0.0" } }',
  }
  const range = await generate(
    (api) => api.extendPackage({ dependencies: { a: '^1.5.0' } }),
    initial,
  )
  expect(range.files).toEqual(initial)
  expect(range.notes).toEqual(['Kept your version of a (^1.0.0, not ^1.5.0).'])

  const script = await generate(
    (api) => api.extendPackage({ scripts: { lint: 'theirs', b: 'b' } }),
    initial,
  )
  const [{ mine, theirs }] = script.conflicts
  expect(JSON.parse(mine).scripts).toEqual({ lint: 'mine', b: 'b' })
  expect(JSON.parse(theirs).scripts).toEqual({ lint: 'theirs', b: 'b' })
})

test.each([[42], [{ dependencies: [] }], [{ dependencies: { a: 1 } }]])(
  'refuses %j',
  async (fields) => {
    await expect(extend({}, fields)).rejects.toMatchObject({
      code: 'BAD_ARGUMENT',
      plugin: 'tool-plugin-b',
    })
  },
)
