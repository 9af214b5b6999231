import { isDeepStrictEqual } from 'node:util'
import type { Question } from '@tool/cli'
import type { Answers, Prompt } from '@tool/generator-api'
import { askPrompts } from '@tool/generator-api/internal/ask-prompts'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { Field, FieldValue, FieldValues } from '../protocol/state.ts'

// A choice's value may be anything, so the page only sees this key of it.
const keyOf = (value: unknown): string => JSON.stringify(value) ?? 'undefined'

function toFieldValue({ type, choices = [] }: Question, value: unknown): FieldValue {
  if (type === 'confirm') return value === true
  if (type === 'list') {
    return keyOf((choices.find((one) => keyOf(one.value) === keyOf(value)) ?? choices[0])?.value)
  }
  if (type === 'checkbox') return Array.isArray(value) ? value.map(keyOf) : []
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}

/** The answer that a field's value stands for. A value that does not fit gives the default. */
export function toAnswer(question: Question, given: FieldValue | undefined): unknown {
  const { type, choices = [] } = question
  const initial = toFieldValue(question, question.default)
  const value = typeof given === typeof initial ? given : initial
  const values = choices.map((choice) => choice.value)
  if (type === 'checkbox') return values.filter((one) => (value as string[]).includes(keyOf(one)))
  if (type !== 'list') return value
  const key = values.map(keyOf).includes(value as string) ? value : initial
  return values.find((one) => keyOf(one) === key)
}

export function toField(question: Question, answer: unknown, error?: string): Field {
  const { name, type, message, description, choices = [] } = question
  return {
    name,
    type,
    message: String(message),
    description: description && String(description),
    choices: choices.map(({ name: label, value, description: more }) => ({
      key: keyOf(value),
      label: String(label ?? value),
      description: more && String(more),
    })),
    value: toFieldValue(question, answer),
    error,
  }
}

/** What is wrong with an answer, if anything. */
export async function findError(question: Question, answer: unknown): Promise<string | undefined> {
  const verdict = await question.validate?.(answer)
  return typeof verdict === 'string' ? verdict : undefined
}

/**
 * A config may hold a value that its form did not foresee. It becomes a choice, and it passes
 * validation, so that it neither shows as another value nor keeps the other fields from being saved.
 */
export function acceptCurrentValue(prompt: Prompt): Prompt {
  const { type, choices, validate, default: held } = prompt
  if (held === undefined || typeof held === 'function') return prompt
  if (type !== 'list' && type !== 'checkbox') {
    const isText = typeof held === 'string' || typeof held === 'number'
    const shown = isText ? String(held) : ''
    const fits = type === 'confirm' ? typeof held === 'boolean' : isText
    const note = `The file has ${JSON.stringify(held)}, which this field cannot show.`
    return {
      ...prompt,
      ...(!fits && { description: note }),
      ...(validate && {
        validate: (value, ...rest) => value === shown || validate(value, ...rest),
      }),
    }
  }
  if (!Array.isArray(choices)) return prompt
  const values = (choices as unknown[]).map((choice) => (isRecord(choice) ? choice.value : choice))
  const others = (type === 'checkbox' ? [held].flat() : [held])
    .filter((value) => !values.some((known) => isDeepStrictEqual(known, value)))
    .map((value) => ({ name: `${JSON.stringify(value)}, as the file has it`, value }))
  return { ...prompt, choices: [...(choices as unknown[]), ...others] as Prompt['choices'] }
}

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
