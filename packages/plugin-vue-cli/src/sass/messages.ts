import type { MessagePort } from 'node:worker_threads'

/** What a thread is started with. */
export interface ThreadData {
  /** The entry file of the project's `sass`. */
  sass: string
  /** Brings the importer's answers, which the thread reads without leaving the compiler. */
  answers: MessagePort
  /** Holds 1 once an answer has been sent. */
  signal: Int32Array
}

/** One stylesheet to compile. Functions cannot cross threads, so they are only announced. */
export interface Task {
  options: object
  importers: number
  hasLogger: boolean
}

export interface Rendered {
  css: Uint8Array
  map?: Uint8Array
  stats: object
}

/** What a thread sends while it works on a task, which `done` or `failed` ends. */
export type Report =
  | { kind: 'import'; index: number; url: string; from: string; fromImport?: boolean }
  | { kind: 'log'; level: 'warn' | 'debug'; message: string; details: object }
  | { kind: 'print'; text: string }
  | { kind: 'done'; result: Rendered }
  | { kind: 'failed'; error: { message: string } }
