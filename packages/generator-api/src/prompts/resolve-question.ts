import { ToolError } from '@tool/shared-utils'
import type { Choice, Prompt } from '../api/prompts.ts'
import type { Answers } from '../api/types.ts'
import type { Question } from './prompter.ts'

const TYPES = ['confirm', 'input', 'password', 'list', 'checkbox']

/** A prompt's field, which is either a value or a function of the answers so far. */
export async function resolveField(field: unknown, answers: Answers): Promise<unknown> {
  return typeof field === 'function' ? (field as (answers: Answers) => unknown)(answers) : field
}

function initialValue(type: Question['type'], choices: Choice[], wanted: unknown[]): unknown {
  const values = choices.map(({ value }) => value)
  const candidates = wanted.filter((value) => value !== undefined)
  if (type === 'confirm') return candidates[0] ?? false
  if (type === 'list') {
    const index = candidates.find((value) => typeof value === 'number') ?? 0
    return candidates.find((value) => values.includes(value)) ?? values[index]
  }
  if (type !== 'checkbox') return candidates[0]
  const ticked: unknown[] | undefined = candidates.find(Array.isArray)
  if (ticked) return values.filter((value) => ticked.includes(value))
  return choices.filter(({ checked }) => checked).map(({ value }) => value)
}

/** Turns a prompt into plain data. An earlier answer takes the place of its default. */
export async function resolveQuestion(
  prompt: Prompt,
  answers: Answers,
  previous: unknown,
): Promise<Question> {
  const { name, type = 'input' } = prompt
  if (typeof name !== 'string' || !TYPES.includes(type)) {
    throw new ToolError(`The prompt "${name}" of type "${type}" cannot be asked.`, {
      code: 'BAD_PROMPT',
      hint: `A prompt needs a name and one of these types: ${TYPES.join(', ')}.`,
    })
  }
  const listed = ((await resolveField(prompt.choices, answers)) ?? []) as (string | Choice)[]
  const choices = listed.map((choice) => (typeof choice === 'string' ? { value: choice } : choice))
  const fallback = await resolveField(prompt.default, answers)
  return {
    name,
    type,
    message: ((await resolveField(prompt.message, answers)) as string | undefined) ?? name,
    description: prompt.description,
    choices,
    default: initialValue(type, choices, [previous, fallback]),
    async validate(value) {
      const verdict = prompt.validate ? await prompt.validate(value, answers) : true
      return verdict === true || verdict || 'That answer is not valid.'
    },
  }
}
