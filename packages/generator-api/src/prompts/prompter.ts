import type { Choice, Prompt } from '../api/prompts.ts'

/** A prompt whose functions have been resolved against the answers so far. */
export interface Question {
  name: string
  type: NonNullable<Prompt['type']>
  message: string
  /** For `list` and `checkbox`. */
  choices?: readonly Choice[]
  /** For a `checkbox`, the values that are ticked at first. */
  default?: unknown
  description?: string
  /** What the answer decides on, for a prompter that can show it: unified diffs, and remarks. */
  preview?: { diffs: { path: string; diff: string }[]; notes: string[] }
  /** Gives `true`, or a sentence that says what is wrong. */
  validate?: (value: unknown) => true | string | Promise<true | string>
}

/** Asks the user questions. */
export interface Prompter {
  /** Rejects with the code `CANCELLED` when the person gives up. */
  ask: (question: Question) => Promise<unknown>
}
