import { askPrompts } from '@tool/generator-api/internal'
import { expect, test } from 'vitest'
import { collectQuestions } from '../src/commands/create/official-features.ts'

test("a feature can add a choice to a later feature's question", async () => {
  const { prompts } = collectQuestions([
    (api) => api.injectOptionForPrompt('css', { value: 'less' }),
    (api) => api.injectPrompt({ name: 'css', type: 'list', choices: ['sass'] }),
  ])
  const prompter = { ask: async (question) => question.choices.map(({ value }) => value) }
  expect(await askPrompts(prompts, { prompter })).toEqual({ css: ['sass', 'less'] })
})
