import type { PluginRelations } from '@tool/shared-utils'
import type { Message } from '../api/step.ts'
import type { Answers, Generator, Migrator, Tree } from '../api/types.ts'
import type { Content, View } from '../files/view.ts'
import type { Ledger } from '../ledger/types.ts'

/** An entry of a plugin, with the folder that its template paths are relative to. */
export interface Code<Entry> {
  run: Entry
  dir: string
}

/** A plugin whose generator is to run anew: one that is added, invoked or upgraded. */
export interface Target extends PluginRelations {
  id: string
  version: string
  answers: Answers
  /** The names of the answers that are passwords. One that has no answer keeps its old value. */
  secrets?: readonly string[]
  generator?: Code<Generator>
  /** Its hooks were not written to run on top of their own work. */
  hooksOnce?: boolean
}

export interface Migration {
  id: string
  fromVersion: string
  answers: Answers
  migrator: Code<Migrator>
}

export interface ChangeRequest {
  root: string
  disk: View
  ledger: Ledger
  cliVersion: string
  /** False during `create`. */
  invoking: boolean
  /** The service and the plugins that package.json lists, with their installed versions. */
  installed?: ReadonlyMap<string, string | undefined>
  targets?: readonly Target[]
  remove?: readonly string[]
  migrations?: readonly Migration[]
  /** The generator of a recorded plugin. Without it, the plugin's recorded changes are carried. */
  loadGenerator: (id: string) => Promise<Code<Generator> | undefined>
  /** Whether `loadGenerator` is sure to give the code that made a plugin's record. */
  loadsRecordedCode?: (id: string) => boolean
  /** Edits that the user asked for by name. They are made to the user's files before the merge. */
  prepare?: (tree: Tree) => void
}

export interface FileChange {
  path: string
  before: Content
  after: Content
  /** The path that the file had before, whose mode it keeps. */
  from?: string
  /** The mode to give it. Otherwise it keeps its own, or gets the usual one. */
  mode?: number
}

/** A file whose outcome depends on who wins. Both versions hold everything that merged cleanly. */
export interface Conflict extends Omit<FileChange, 'after'> {
  mine: Content
  theirs: Content
}

export interface Hook {
  plugin: string
  name: 'afterInvoke' | 'afterAnyInvoke'
  run: () => unknown
  triggers?: readonly string[]
  /** What the plugin gave to `exitLog`. It grows if the hook adds to it. */
  messages?: readonly Message[]
  /** Passwords by placeholder, to be kept out of the record of what the hook wrote. */
  secrets: ReadonlyMap<string, string>
}

export interface FilePlan {
  changes: FileChange[]
  conflicts: Conflict[]
  messages: Message[]
}

export interface Plan extends FilePlan {
  /** The ledger once the plan is applied. */
  ledger: Ledger
  hooks: Hook[]
}
