import { camelCase } from '@tool/internal/text'
import { ToolError } from '@tool/shared-utils'
import type { Prompt } from '../api/prompts.ts'
import type { Answers } from '../api/types.ts'
import { badAnswerError, coerceAnswer, flagOf } from './coerce-answer.ts'
import type { Prompter, Question } from './prompter.ts'
import { resolveField, resolveQuestion } from './resolve-question.ts'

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
