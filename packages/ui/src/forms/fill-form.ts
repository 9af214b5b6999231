import { isDeepStrictEqual } from 'node:util'
import type { Question } from '@tool/cli'
import type { Answers, Prompt } from '@tool/generator-api'
import { askPrompts } from '@tool/generator-api/internal/ask-prompts'
import { ToolError } from '@tool/shared-utils'
import type { Field, FieldValues } from '../protocol/state.ts'
import { findError, toAnswer, toField } from './fields.ts'

export interface FilledForm {
  fields: Field[]
  answers: Answers
  /** The answers that differ from their prompt's default. */
  changed: Answers
}

/** Answers all prompts at once: each takes its value from the page, or else its default. */
export async function fillForm(
  prompts: readonly Prompt[],
  values: FieldValues = {},
): Promise<FilledForm> {
  const fields: Field[] = []
  const changedNames: string[] = []
  async function ask(question: Question): Promise<unknown> {
    const { name } = question
    const answer = toAnswer(question, Object.hasOwn(values, name) ? values[name] : undefined)
    if (!isDeepStrictEqual(answer, toAnswer(question, undefined))) changedNames.push(name)
    fields.push(toField(question, answer, await findError(question, answer)))
    return answer
  }
  const answers = await askPrompts(prompts, { prompter: { ask } })
  const changed = Object.fromEntries(changedNames.map((name) => [name, answers[name]]))
  return { fields, answers, changed }
}

export function assertValid({ fields }: FilledForm): void {
  const field = fields.find(({ error }) => error)
  if (field) throw new ToolError(`${field.message}: ${field.error}`, { code: 'BAD_ANSWER' })
}
