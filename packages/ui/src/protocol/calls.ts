import type { OutdatedResult, PluginSearch } from '@tool/cli'
import type { Dashboard, Field, FieldValue, FieldValues, Theme } from './state.ts'

export interface Folder {
  path: string
  parent?: string
  isProject: boolean
  folders: { name: string; path: string; isProject: boolean }[]
}

export interface Form {
  fields: Field[]
  /** The files behind a config's form. */
  files?: string[]
}

type None = Record<never, never>

/** What the page can ask of the server: the parameters, and the result. */
export interface Calls {
  'theme.set': [{ theme: Theme }, void]
  'folders.list': [{ path?: string }, Folder]
  'projects.open': [{ root: string }, void]
  'projects.forget': [{ root: string }, void]
  'projects.create': [{ parent: string; name: string; bare: boolean; git: boolean }, void]
  'project.run': [{ command: 'undo' | 'adopt' | 'install' }, void]
  'plugins.search': [{ query: string }, PluginSearch]
  'plugins.outdated': [None, OutdatedResult]
  'plugins.change': [{ command: 'add' | 'invoke' | 'upgrade' | 'remove'; name: string }, void]
  'plugins.reload': [None, void]
  'dependencies.outdated': [None, OutdatedResult]
  'dependencies.add': [{ spec: string; dev: boolean }, void]
  'dependencies.remove': [{ name: string }, void]
  'job.answer': [{ id: number; value: FieldValue }, void]
  'job.cancel': [None, void]
  'job.kill': [None, void]
  'job.dismiss': [None, void]
  'tasks.form': [{ name: string; values?: FieldValues }, Form]
  'tasks.log': [{ name: string }, string]
  'tasks.run': [{ name: string; values?: FieldValues }, void]
  'tasks.stop': [{ name: string }, void]
  'configs.form': [{ id: string; values?: FieldValues }, Form]
  'configs.save': [{ id: string; values: FieldValues }, void]
  'configs.inspect': [{ mode: 'development' | 'production'; why?: string }, unknown]
  'dashboard.set': [Dashboard, void]
  'views.opened': [{ id: string }, void]
  'suggestions.accept': [{ id: string }, void]
  'actions.call': [{ id: string; params?: unknown }, unknown[]]
  'shared.set': [{ id: string; value?: unknown }, void]
}

export type CallName = keyof Calls

export type Handlers = {
  [Name in CallName]: (params: Calls[Name][0]) => Calls[Name][1] | Promise<Calls[Name][1]>
}
