import type { PluginRelations } from '@tool/shared-utils'
import type { Answers, RootOptions } from '../api/types.ts'
import type { Files } from '../files/view.ts'

export type ProjectSettings = Omit<RootOptions, 'plugins'>

export interface PluginRecord extends PluginRelations {
  version: string
  answers: Answers
  /** The names of the answers that are left out, because they are passwords. */
  secrets?: readonly string[]
  /** The files that its passwords went into. What the user has in them stays out of git. */
  secretFiles?: readonly string[]
  invoking: boolean
  /** The packages that its generator asked for. */
  dependencies?: readonly string[]
}

/** The files that one author changed, as they were afterwards. */
export interface Layer {
  /**
   * `edits` are the user's, as a later plugin found them. `inject` and `migrate` are what a plugin
   * did on top of those when it ran again. Each of the three starts a new stage, and so does a
   * `stage`, which holds no files.
   */
  kind: 'edits' | 'generate' | 'post' | 'hook' | 'inject' | 'migrate' | 'stage'
  plugin?: string
  /** For `inject`: a name for the call that made it. */
  injection?: string
  /** For an `afterAnyInvoke` hook: the plugins whose arrival made it run. */
  triggers?: readonly string[]
  files: Files
  /** Files that were written whole, not edited. */
  replaced: ReadonlySet<string>
  /** Old path by new path. */
  renames: ReadonlyMap<string, string>
}

/**
 * How the project came to be, as a stack of layers over the files that it had before. The top of
 * the stack is the base of every three-way merge: what differs on disk is the user's.
 */
export interface Ledger {
  project: ProjectSettings
  plugins: Readonly<Record<string, PluginRecord>>
  /** What each file of the layers held before the first of them. */
  origins: Files
  layers: readonly Layer[]
  /** Files that a plugin deleted, where their bytes or mode were not the recorded or usual ones. */
  deleted: ReadonlyMap<string, { content?: Buffer; mode?: number }>
}
