import type { ConfigEdit, ProjectFacts } from '@tool/cli'
import type { Form } from '../protocol/calls.ts'
import type { Extensions, FieldValues, ServerEvent } from '../protocol/state.ts'
import type { TaskEnd, TaskStart } from '../types/descriptions.ts'
import type { UiHooks } from '../types/ui-api.ts'

export interface PluginEntry {
  id: string
  file: string
}

export interface HostStart {
  cli: string
  project: ProjectFacts
  shared: Record<string, unknown>
  stored: Record<string, unknown>
}

export interface PreparedTask {
  /** The program and all its arguments. */
  command: string[]
  /** What the options added. */
  args: string[]
  env: Record<string, string>
  /** The options, without passwords. */
  remembered: FieldValues
}

/** The process that runs one project's UI plugins. */
export interface HostProcess {
  start: (params: HostStart) => void
  ping: () => void
  load: (entry: PluginEntry) => Promise<void>
  setProject: (project: ProjectFacts) => void
  hook: <Name extends keyof UiHooks>(params: {
    name: Name
    details: UiHooks[Name]
  }) => Promise<void>
  taskForm: (params: { name: string; values?: FieldValues }) => Promise<Form>
  prepareTask: (params: { name: string; values?: FieldValues }) => Promise<PreparedTask>
  taskStarted: (details: TaskStart) => Promise<void>
  taskEnded: (details: TaskEnd) => Promise<void>
  taskMessage: (details: { task: string; data: unknown }) => Promise<void>
  configForm: (params: { id: string; values?: FieldValues }) => Promise<Form>
  planConfig: (params: { id: string; values: FieldValues }) => Promise<ConfigEdit[]>
  callAction: (params: { id: string; params?: unknown }) => Promise<unknown[]>
  acceptSuggestion: (params: { id: string }) => Promise<void>
  setShared: (params: { id: string; value?: unknown }) => void
}

export type Contributions = Omit<Extensions, 'addons'> & {
  addons: { id: string; plugin: string; file: string }[]
}

export interface HostParent {
  contribute: (contributions: Contributions) => void
  share: (shared: Record<string, unknown>) => void
  store: (params: { id: string; value?: unknown }) => void
  emit: (event: ServerEvent) => void
  ipcSend: (params: { data: unknown }) => void
}
