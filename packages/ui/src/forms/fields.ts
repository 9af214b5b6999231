import type { Question } from '@tool/cli'
import type { Field, FieldValue } from '../protocol/state.ts'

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
