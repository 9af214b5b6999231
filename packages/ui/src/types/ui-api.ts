import type { Badge, ConfigDescription, NewTask, Notice, Progress } from './descriptions.ts'
import type { Suggestion, TaskDescription, TaskEnd, TaskStart } from './descriptions.ts'
import type { View, Widget } from './descriptions.ts'

/** A plugin's `ui` entry. */
export type UiPlugin = (api: UiAPI) => unknown

export interface UiProject {
  root: string
  name: string
  packageManager: string
}

export type IpcListener = (details: { task: string; data: unknown }) => unknown

/** The members whose ids `namespace` prefixes. Values are plain data, as JSON can hold it. */
export interface NamespacedAPI {
  onAction(id: string, listener: (params: unknown) => unknown): void
  /** Gives the result of each listener. */
  callAction(id: string, params?: unknown): Promise<unknown[]>
  /** Shared data also reaches the page, and lasts while the project is open. */
  getSharedData(id: string): unknown
  setSharedData(id: string, value: unknown): void
  removeSharedData(id: string): void
  watchSharedData(id: string, listener: (value: unknown) => unknown): void
  unwatchSharedData(id: string, listener: (value: unknown) => unknown): void
  /** Storage outlives the UI, and is the same for all projects. */
  storageGet(id: string): unknown
  storageSet(id: string, value: unknown): void
  addSuggestion(suggestion: Suggestion): void
  removeSuggestion(id: string): void
  registerWidget(widget: Widget): void
}

export interface UiHooks {
  onProjectOpen: UiProject
  onPluginReload: UiProject
  onConfigRead: { id: string; data: Record<string, unknown> }
  onConfigWrite: { id: string; files: string[] }
  onTaskRun: TaskStart
  onTaskExit: TaskEnd
  onTaskOpen: { name: string }
  onViewOpen: { id: string }
}

export type HookMembers = {
  [Name in keyof UiHooks]: (listener: (details: UiHooks[Name]) => unknown) => void
}

/** What a UI plugin can do. Every member works when destructured. */
export interface UiAPI extends NamespacedAPI, HookMembers {
  describeTask(description: TaskDescription): void
  addTask(task: NewTask): void
  describeConfig(description: ConfigDescription): void
  addView(view: View): void
  /** `path` is an ES module for the page, from your `ui` file. Its whole folder is served. */
  addClientAddon(addon: { id: string; path: string }): void
  addViewBadge(viewId: string, badge: Badge): void
  removeViewBadge(viewId: string, badgeId: string): void
  /** Takes the page to a view's id, to `tasks/<name>` or to `configuration/<id>`. */
  requestRoute(route: string): void
  notify(notice: Notice): void
  setProgress(progress: Progress): void
  removeProgress(): void
  /** Messages from and to the project's running tasks. */
  ipcOn(listener: IpcListener): void
  ipcOff(listener: IpcListener): void
  ipcSend(data: unknown): void
  namespace(prefix: string): NamespacedAPI
  /** By full or short name. */
  hasPlugin(name: string): boolean
  getCwd(): string
  resolve(...segments: string[]): string
  getProject(): UiProject
}
