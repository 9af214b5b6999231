import { expect, test } from 'vitest'
import { askPrompts } from '../src/prompts/ask-prompts.ts'

const choices = ['a', { value: 'b', checked: true }, { name: 'Three', value: 3 }]
const answer = async (prompt, options = {}) =>
  (await askPrompts([{ name: 'x', choices, ...prompt }], options)).x

test.each([
  ['confirm', 'false', false],
  ['confirm', 'Yes', true],
  ['input', 8080, '8080'],
  ['input', ['first', 'last'], 'last'],
  ['list', '3', 3],
  ['checkbox', ['a, 3', 'a'], ['a', 3]],
  ['checkbox', '', []],
])('a %s given %j is %j', async (type, x, expected) => {
  expect(await answer({ type }, { given: { x } })).toEqual(expected)
})

test.each([
  [{ type: 'confirm' }, 'maybe', 'expected true or false'],
  [{ type: 'input' }, true, 'expected text'],
  [{ type: 'list' }, 'z', '"z" is not a choice'],
  [{ validate: () => 'Too short.' }, 'a', 'Too short.'],
])('%j refuses %j', async (prompt, x, message) => {
  await expect(answer(prompt, { given: { x } })).rejects.toMatchObject({
    usage: true,
    message: expect.stringContaining(`--x: ${message}`),
  })
})

test.each([
  [{ type: 'confirm' }, undefined, false],
  [{ type: 'confirm', default: true }, false, false],
  [{ type: 'list' }, undefined, 'a'],
  [{ type: 'list', default: 1 }, undefined, 'b'],
  [{ type: 'list', default: 'b' }, 'no longer a choice', 'b'],
  [{ type: 'checkbox' }, undefined, ['b']],
  [{ default: async () => 'computed' }, undefined, 'computed'],
])('unattended, %j after the earlier answer %j gives %j', async (prompt, x, expected) => {
  expect(await answer(prompt, { previous: { x } })).toEqual(expected)
})

test('unattended, a question without a default names its flag', async () => {
  await expect(askPrompts([{ name: 'apiKey', type: 'password' }], {})).rejects.toMatchObject({
    usage: true,
    hint: 'Pass --api-key <value>.',
  })
})

test('only open questions whose `when` holds are asked', async () => {
  const prompts = [
    { name: 'use-auth', type: 'confirm' },
    { name: 'realm', when: (answers) => answers['use-auth'] },
    { name: 'guest', when: (answers) => !answers['use-auth'] },
  ]
  const prompter = { ask: async ({ name }) => `typed ${name}` }
  expect(await askPrompts(prompts, { given: { useAuth: 'true', extra: 1 }, prompter })).toEqual({
    'use-auth': true,
    realm: 'typed realm',
    extra: 1,
  })
})

test('filter changes a new answer, and not the one that it made before', async () => {
  const filter = (value) => `${value}/`
  expect(await answer({ filter }, { given: { x: 'api' } })).toBe('api/')
  expect(await answer({ filter, default: 'api' })).toBe('api/')
  expect(await answer({ filter }, { previous: { x: 'api/' } })).toBe('api/')
})
