import { isDeepStrictEqual } from 'node:util'
import type { Prompt } from '@tool/generator-api'
import { isRecord } from '@tool/shared-utils'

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
