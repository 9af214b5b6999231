import type { Answers, Prompt } from '@tool/generator-api'

export interface TaskHooks {
  description?: string
  /** The options of the task. */
  prompts?: readonly Prompt[]
  /** Add to `args` and `env`. Throwing stops the task from starting. */
  onBeforeRun?(details: { answers: Answers; args: string[]; env: Record<string, string> }): unknown
  onRun?(details: TaskStart): unknown
  onExit?(details: TaskEnd): unknown
}

/** More about the package scripts whose command matches. */
export interface TaskDescription extends TaskHooks {
  match: RegExp | ((command: string) => boolean)
}

/** A task that package.json does not have. */
export interface NewTask extends TaskHooks {
  name: string
  /** A program and its arguments. A string is split at spaces; no shell reads it. */
  command: string | readonly string[]
}

export interface TaskStart {
  name: string
  /** What the options added. */
  args: string[]
  pid: number
}

export interface TaskEnd extends TaskStart {
  code: number | null
  signal: string | null
}

/** A form over config files. */
export interface ConfigDescription {
  id: string
  title: string
  description?: string
  /** More files than `tool`, the project's config: by a name of your own, the paths that each may have. */
  files?: Record<string, readonly string[]>
  /** `data` has each file's values by name. A prompt's `default` is the value that the form shows. */
  onRead(details: { data: Record<string, unknown> }): readonly Prompt[] | Promise<readonly Prompt[]>
  onWrite(details: {
    /** Only those that the user changed. */
    answers: Answers
    data: Record<string, unknown>
    /** Sets a key, such as `pwa.name`, in the file of that name. `undefined` deletes it. */
    set: (file: string, key: string | readonly (string | number)[], value: unknown) => void
  }): unknown
}

export interface View {
  id: string
  title: string
  /** A name that a client addon gave to `component`. */
  component: string
}

export interface Widget extends View {
  /** Takes a whole row of the dashboard. */
  wide?: boolean
}

export type Tone = 'info' | 'success' | 'warning' | 'error'

export interface Badge {
  id: string
  /** Read out, and shown as a tooltip. */
  label: string
  count?: number
  type?: Tone
}

export interface Suggestion {
  id: string
  /** The text of its button. */
  label: string
  message?: string
  /** The suggestion goes once this has run. */
  handler(): unknown
}

export interface Notice {
  title: string
  message?: string
  type?: Tone
}

export interface Progress {
  status: string
  /** From 0 to 1. Without it, the bar only shows that something goes on. */
  progress?: number
}
