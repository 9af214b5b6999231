import { didYouMean, ToolError } from '@tool/shared-utils'
import type { Question } from './prompter.ts'

/** The flag that answers a prompt: `historyMode` gives `--history-mode`. */
export function flagOf(name: string): string {
  return `--${name.replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (letter) => `-${letter.toLowerCase()}`)}`
}

export function badAnswerError(question: Question, problem: string, hint?: string): ToolError {
  return new ToolError(`${flagOf(question.name)}: ${problem}`, {
    code: 'BAD_ANSWER',
    hint: hint ?? `It answers: ${question.message}`,
    usage: true,
  })
}

const show = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value))

function toChoice(question: Question, given: unknown): unknown {
  const values = (question.choices ?? []).map(({ value }) => value)
  const names = values.map(show)
  const index = names.indexOf(show(given))
  if (index >= 0) return values[index]
  const hint = `${didYouMean(show(given), names)}The choices are: ${names.join(', ')}.`
  throw badAnswerError(question, `"${show(given)}" is not a choice.`, hint)
}

/** Gives an answer from a flag or a preset the type that its question asks for. */
export function coerceAnswer(question: Question, given: unknown): unknown {
  if (question.type === 'checkbox') {
    const items = (given === false ? [] : [given].flat()).flatMap((item) =>
      typeof item === 'string' ? item.split(/\s*,\s*/).filter(Boolean) : [item],
    )
    return [...new Set(items.map((item) => toChoice(question, item)))]
  }
  // Of a repeated flag, the last one counts.
  const value: unknown = Array.isArray(given) ? given.at(-1) : given
  if (question.type === 'list') return toChoice(question, value)
  if (question.type === 'confirm') {
    if (/^(true|yes|y|1)$/i.test(show(value))) return true
    if (/^(false|no|n|0)$/i.test(show(value))) return false
    throw badAnswerError(question, `expected true or false, not "${show(value)}".`)
  }
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  throw badAnswerError(question, 'expected text.')
}
