import type { Manifest } from '@tool/shared-utils'
import type { Answers } from './types.ts'

type FromAnswers<T> = T | ((answers: Answers) => T | Promise<T>)

export interface Choice {
  /** The label. Defaults to the value. */
  name?: string
  value: unknown
  description?: string
  /** In a checkbox: ticked at first. */
  checked?: boolean
}

/** A question. Its answer can also be given as the flag `--<name>`. */
export interface Prompt {
  name: string
  /** Default: `input`. The answer to a `password` is never recorded. */
  type?: 'confirm' | 'input' | 'password' | 'list' | 'checkbox'
  message?: FromAnswers<string>
  /** More words under the message. Only `tool ui` shows them. */
  description?: string
  choices?: FromAnswers<readonly (string | Choice)[]>
  default?: FromAnswers<string | number | boolean | readonly unknown[] | undefined>
  /** Asks only if this is true of the answers so far. */
  when?: boolean | ((answers: Answers) => unknown)
  /** Returns `true`, or a sentence that says what is wrong. */
  validate?(value: unknown, answers: Answers): boolean | string | Promise<boolean | string>
  /** Turns a valid answer into the one that is recorded and passed on. */
  filter?(value: unknown, answers: Answers): unknown
}

type PromptsFunction = (manifest: Manifest) => readonly Prompt[] | Promise<readonly Prompt[]>

/** A plugin's `prompts` entry. Functions receive the project's package.json. */
export type Prompts = readonly Prompt[] | PromptsFunction | { getPrompts: PromptsFunction }
