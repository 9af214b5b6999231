import type { Manifest } from '@tool/shared-utils'
import type { Answers } from './types.ts'

type FromAnswers<T> = T | ((answers: Answers) => T | Promise<T>)

/** One option of a `list` or `checkbox`. */
export interface Choice {
  /** The label. Defaults to the value. */
  name?: string
  /** The answer that this choice gives. */
  value: unknown
  /** More words about this choice. */
  description?: string
  /** In a checkbox: ticked at first. */
  checked?: boolean
}

/** A question. Its answer can also be given as the flag `--<name>`. */
export interface Prompt {
  /** The key of the answer. */
  name: string
  /** Default: `input`. The answer to a `password` is never recorded. */
  type?: 'confirm' | 'input' | 'password' | 'list' | 'checkbox'
  /** The question. Default: the name. */
  message?: FromAnswers<string>
  /** More words under the message. Only `tool ui` shows them. */
  description?: string
  /** For a `list` or `checkbox`. */
  choices?: FromAnswers<readonly (string | Choice)[]>
  /** Offered first, and taken when nobody can be asked. */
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
