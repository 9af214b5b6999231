import type { Prompter, Question } from '@tool/generator-api/internal'
import { cancelledError } from '../errors/cancelled-error.ts'

const PAGE_SIZE = 12

async function show(question: Question, signal: AbortSignal): Promise<unknown> {
  const { checkbox, confirm, input, password, select } = await import('@inquirer/prompts')
  const { message, default: initial, validate = () => true } = question
  const choices = (question.choices ?? []).map(({ name, value, description }) => ({
    name: name ?? String(value),
    value,
    description,
    checked: Array.isArray(initial) && initial.includes(value),
  }))
  switch (question.type) {
    case 'confirm':
      return confirm({ message, default: initial === true }, { signal })
    case 'password':
      return password({ message, mask: true, validate }, { signal })
    case 'input':
      return input({ message, default: initial?.toString(), validate }, { signal })
    case 'list':
      return select({ message, choices, default: initial, pageSize: PAGE_SIZE }, { signal })
    case 'checkbox':
      return checkbox(
        {
          message,
          choices,
          pageSize: PAGE_SIZE,
          validate: (ticked) => validate(ticked.map(({ value }) => value)),
        },
        { signal },
      )
  }
}

/** Asks on the process's own terminal. */
export function createTerminalPrompter(signal: AbortSignal): Prompter {
  return {
    ask: (question) =>
      show(question, signal).catch((error: unknown) => {
        const gaveUp = error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name)
        throw gaveUp ? cancelledError() : error
      }),
  }
}
