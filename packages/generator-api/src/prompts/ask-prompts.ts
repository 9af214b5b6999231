import { camelCase } from '@tool/internal/text'
import { didYouMean, ToolError } from '@tool/shared-utils'
import type { Choice, Prompt } from '../api/prompts.ts'
import type { Answers } from '../api/types.ts'
import type { Prompter, Question } from './prompter.ts'

/** The flag that answers a prompt: `historyMode` gives `--history-mode`. */
function flagOf(name: string): string {
  return `--${name.replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (letter) => `-${letter.toLowerCase()}`)}`
}

function badAnswerError(question: Question, problem: string, hint?: string): ToolError {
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
function coerceAnswer(question: Question, given: unknown): unknown {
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

const TYPES = ['confirm', 'input', 'password', 'list', 'checkbox']

/** A prompt's field, which is either a value or a function of the answers so far. */
async function resolveField(field: unknown, answers: Answers): Promise<unknown> {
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
async function resolveQuestion(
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

export interface AskOptions {
  /** Answers from flags or a preset. Those that match no prompt are passed through. */
  given?: Answers
  /** Answers from an earlier run, which become the defaults. */
  previous?: Answers
  prompter?: Prompter
}

async function accept(question: Question, given: unknown): Promise<unknown> {
  const value = coerceAnswer(question, given)
  const verdict = await question.validate?.(value)
  if (typeof verdict === 'string') throw badAnswerError(question, verdict)
  return value
}

async function takeDefault(question: Question): Promise<unknown> {
  const verdict = question.default !== undefined && (await question.validate?.(question.default))
  if (verdict === true) return question.default
  throw new ToolError(`This question needs an answer: ${question.message}`, {
    code: 'ANSWER_NEEDED',
    hint: `${verdict ? `${verdict} ` : ''}Pass ${flagOf(question.name)} <value>.`,
    usage: true,
  })
}

/** Answers each prompt from what was given, else by asking, else with its default. */
export async function askPrompts(
  prompts: readonly Prompt[],
  { given = {}, previous = {}, prompter }: AskOptions,
): Promise<Answers> {
  const rest = new Map(Object.entries(given))
  const earlier = new Map(Object.entries(previous))
  const answers: Answers = {}
  for (const prompt of prompts) {
    const known = { ...Object.fromEntries(rest), ...answers }
    if (prompt.when !== undefined && !(await resolveField(prompt.when, known))) continue
    const question = await resolveQuestion(prompt, known, earlier.get(prompt.name))
    const keys = [prompt.name, camelCase(prompt.name)]
    const value = keys.map((key) => rest.get(key)).find((found) => found !== undefined)
    for (const key of keys) rest.delete(key)
    const ask = (): Promise<unknown> => (prompter ? prompter.ask(question) : takeDefault(question))
    const answer = await (value === undefined ? ask() : accept(question, value))
    const isFiltered = answer === earlier.get(prompt.name)
    answers[prompt.name] =
      prompt.filter && !isFiltered ? await prompt.filter(answer, known) : answer
  }
  return { ...Object.fromEntries(rest), ...answers }
}
