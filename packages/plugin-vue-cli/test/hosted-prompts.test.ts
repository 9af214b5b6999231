import { expect, test } from 'vitest'
import { convertPrompts, nestAnswers } from '../src/host/generator/load-guest.ts'
import { matchesPluginId, resolvePluginId } from '../src/host/plugin-names.ts'

test("inquirer's other types become the nearest one", async () => {
  const old = [
    { name: 'a', type: 'expand', choices: [] },
    { name: 'b', type: 'editor' },
    { name: 'c', type: 'checkbox-plus', choices: [] },
    { name: 'd', type: 'autocomplete' },
  ]
  const prompts = await convertPrompts({ getPrompts: () => old }, {})
  expect(prompts.map(({ type }) => type)).toEqual(['list', 'input', 'checkbox', 'input'])
})

test('validate sees the filtered answer, and may answer through this.async()', async () => {
  function validate(this: { async: () => (verdict: unknown) => void }, port: number) {
    const done = this.async()
    setTimeout(() => done(port === 80 || 'Not 80'))
  }
  const [prompt] = await convertPrompts([{ name: 'port', type: 'number', validate }], {})
  const verdicts = await Promise.all(
    ['80', '81', 'x'].map(async (text) => prompt!.validate!(text, {})),
  )
  expect(verdicts).toEqual([true, 'Not 80', 'Give a number.'])
})

test('dotted names nest', () => {
  expect(nestAnswers({ 'a.b': 1, 'a.c': 2, d: 3 })).toEqual({ a: { b: 1, c: 2 }, d: 3 })
})

test.each([
  ['pwa', '@vue/cli-plugin-pwa'],
  ['i18n', 'vue-cli-plugin-i18n'],
  ['@acme/x', '@acme/vue-cli-plugin-x'],
])('%s is short for %s', (name, id) => {
  expect(resolvePluginId(name)).toBe(id)
  expect([matchesPluginId(name, id), matchesPluginId(name, `${id}-more`)]).toEqual([true, false])
})
