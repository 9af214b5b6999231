import type { Answers, Choice, Prompt } from '@tool/generator-api'

type Field = (...args: unknown[]) => unknown

/** A question of inquirer, up to version 8. */
export interface OldPrompt {
  name: string
  type?: string
  [field: string]: unknown
}

const TYPES = ['confirm', 'password', 'checkbox', 'list']

/** Answers with inquirer's nesting: `a.b` becomes `{ a: { b } }`. */
export function nestAnswers(flat: Answers): Answers {
  const nested: Answers = {}
  for (const [name, value] of Object.entries(flat)) {
    const keys = name.split('.')
    const last = keys.pop() ?? ''
    const step = (at: Answers, key: string): Answers => (at[key] = { ...(at[key] as object) })
    keys.reduce(step, nested)[last] = value
  }
  return nested
}

/** A field's value. A function may give it as a promise, or to the callback of `this.async()`. */
function evaluate(field: unknown, ...args: unknown[]): Promise<unknown> {
  if (typeof field !== 'function') return Promise.resolve(field)
  return new Promise((resolve, reject) => {
    let waits = false
    const done = (error: unknown, value: unknown): void => {
      if (error instanceof Error) reject(error)
      else resolve(error ?? value)
    }
    const result = (field as Field).apply({ async: () => ((waits = true), done) }, args)
    if (!waits) resolve(result)
  })
}

function toChoices(listed: unknown): Choice[] {
  return ((listed ?? []) as unknown[]).flatMap((item): Choice[] => {
    if (typeof item !== 'object' || item === null) return [{ name: String(item), value: item }]
    const choice = item as Partial<Choice> & { type?: string; disabled?: unknown }
    if (choice.type === 'separator' || (choice.disabled && !choice.checked)) return []
    const { name, description, checked } = choice
    return [{ name, description, checked, value: 'value' in choice ? choice.value : name }]
  })
}

function convertPrompt(old: OldPrompt): Prompt {
  const given = old.type?.toLowerCase() ?? 'input'
  const chosen =
    old.choices && given !== 'input' ? (/checkbox/.test(given) ? 'checkbox' : 'list') : 'input'
  const type = (TYPES.includes(given) ? given : chosen) as Prompt['type']
  const field = (name: string, answers: Answers) => evaluate(old[name], nestAnswers(answers))
  function filter(value: unknown, answers: Answers): unknown {
    const typed = given === 'number' ? Number(value) : value
    return old.filter ? evaluate(old.filter, typed, nestAnswers(answers)) : typed
  }
  return {
    name: old.name,
    type,
    when: old.when === undefined ? undefined : (answers) => field('when', answers),
    message: async (answers) =>
      ((await field('message', answers)) as string | undefined) ?? old.name,
    choices: async (answers) => toChoices(await field('choices', answers)),
    async default(answers) {
      const value = (await field('default', answers)) as string | undefined
      // What inquirer answers when only Enter is pressed.
      return (
        value ??
        (type === 'confirm' ? true : given === 'input' || type === 'password' ? '' : undefined)
      )
    },
    async validate(value, answers) {
      if (given === 'number' && Number.isNaN(Number(value))) return 'Give a number.'
      if (!old.validate) return true
      const verdict = await evaluate(
        old.validate,
        await filter(value, answers),
        nestAnswers(answers),
      )
      return verdict as boolean | string
    },
    filter,
  }
}

/** A Vue CLI plugin's `prompts` entry as tool's prompts. */
export async function convertPrompts(entry: unknown, pkg: object): Promise<Prompt[]> {
  // Prompt types that a plugin registers are asked as the nearest built-in type.
  const inquirer = { registerPrompt() {} }
  let prompts = await evaluate(entry, pkg, inquirer)
  const { getPrompts } = (prompts ?? {}) as { getPrompts?: Field }
  if (getPrompts) prompts = await getPrompts.call(prompts, pkg, inquirer)
  const list = [prompts ?? []].flat() as OldPrompt[]
  return list.filter((prompt) => prompt?.name !== undefined).map(convertPrompt)
}
