import type { ProjectFacts } from '@tool/cli'
import type { Badge, Notice, Progress, View, Widget } from '../types/descriptions.ts'

export interface Problem {
  code: string
  message: string
  hint?: string
  plugin?: string
  file?: string
}

/** A list's value is the key of a choice, and a checkbox's is a list of keys. */
export type FieldValue = string | boolean | string[]
export type FieldValues = Record<string, FieldValue>

export interface Field {
  name: string
  type: 'confirm' | 'input' | 'password' | 'list' | 'checkbox'
  message: string
  description?: string
  choices: { key: string; label: string; description?: string }[]
  value: FieldValue
  error?: string
}

export interface Question {
  /** So that an answer from a second tab never lands on the next question. */
  id: number
  field: Field
  preview?: { diffs: { path: string; diff: string }[]; notes: string[] }
}

/** A command of the CLI, while it runs and until its outcome is dismissed. */
export interface Job {
  isCancelling?: boolean
  title: string
  status: 'running' | 'done' | 'failed' | 'cancelled'
  log: { level: string; text: string }[]
  step?: { title: string; detail?: string }
  question?: Question
  problem?: Problem
}

export interface Compilation {
  status?: 'compiling' | 'compiled' | 'failed'
  url?: string
  milliseconds?: number
  errors?: string[]
  warnings?: string[]
  assets?: { name: string; size: number }[]
}

export interface TaskRun {
  status: 'running' | 'stopping' | 'done' | 'failed' | 'stopped'
  startedAt: number
  endedAt?: number
  code?: number | null
  compilation?: Compilation
}

/** What the open project's UI plugins have added. */
export interface Extensions {
  tasks: { name: string; command: string; description?: string }[]
  configs: { id: string; title: string; description?: string }[]
  views: View[]
  widgets: Widget[]
  addons: { id: string; plugin: string; url: string }[]
  badges: (Badge & { viewId: string })[]
  suggestions: { id: string; label: string; message?: string }[]
  progress: Progress[]
  problems: Problem[]
}

export type Theme = 'system' | 'light' | 'dark'

/** The ids of widgets. One that neither list has is shown last. */
export interface Dashboard {
  order: string[]
  hidden: string[]
}

/** All that the page shows. Each key is sent whole when it changes. */
export interface State {
  theme: Theme
  projects: { root: string; name: string; exists: boolean; running: number }[]
  project: ProjectFacts | null
  /** Why the open project cannot be read just now. */
  projectProblem: Problem | null
  /** `null` while the plugins load. */
  extensions: Extensions | null
  shared: Record<string, unknown>
  runs: Record<string, TaskRun>
  dashboard: Dashboard
  job: Job | null
}

export type ServerEvent =
  | { type: 'state'; changes: Partial<State> }
  | { type: 'log'; task: string; text: string; isFirst: boolean }
  | { type: 'notice'; notice: Notice }
  | { type: 'route'; route: string }

export type ServerMessage =
  ServerEvent | { type: 'reply'; id: number; result?: unknown; problem?: Problem }
