import type { Context } from '../system/context.ts'

/** The options of every command that changes a project. */
export interface ChangeOptions {
  /** Shows the change and writes nothing. */
  dryRun?: boolean
  /** Asks nothing: defaults apply. */
  yes?: boolean
  /** Runs the package manager when dependencies change. Default: `true`. */
  install?: boolean
  /** Installs the newest versions of what plugins bring, in place of the tested ones. */
  latest?: boolean
  /** Who wins where a plugin and the user changed the same lines. */
  onConflict?: 'mine' | 'theirs' | 'markers'
}

/** The options of a command that changes an existing project. */
export interface ProjectOptions extends ChangeOptions {
  /** The URL of a registry, for this run only. */
  registry?: string
}

/** The options of a command that makes a project. */
export interface FolderOptions extends ChangeOptions {
  /** In a folder with files, replaces those that collide. */
  force?: boolean
  /** In a folder with files, keeps those that collide. */
  merge?: boolean
}

/** A file that a command changes. */
export interface ChangedFile {
  /** From the project's folder, with forward slashes. */
  path: string
  /** What happens to it. */
  action: 'create' | 'update' | 'delete'
  /** A unified diff. Only a dry run has it. */
  diff?: string
}

/** What a command did, or in a dry run would do. It can be written as JSON. */
export interface ChangeResult {
  /** The project's folder. */
  root: string
  /** True when the change was only shown. */
  dryRun: boolean
  /** True when the user said no. Nothing was written. */
  cancelled: boolean
  /** The plugins that the command was about, by package name. */
  plugins: string[]
  /** The project's files. The ledger and the lockfile are left out. */
  changes: ChangedFile[]
  /** Each with the diff from the user's version to the plugin's, and how it was resolved. */
  conflicts: { path: string; diff: string; resolution?: ChangeOptions['onConflict'] }[]
  /** What the plugins and the command had to say. */
  messages: { level: 'log' | 'info' | 'done' | 'warn' | 'error'; text: string; plugin?: string }[]
  /** The hooks that a dry run did not run. */
  skippedHooks: { plugin: string; name: string }[]
  /** True when the package manager ran. */
  installed: boolean
}

/** The result of a command that had nothing to do. */
export function unchanged(root: string, { dryRun = false }: ChangeOptions): ChangeResult {
  const lists = { plugins: [], changes: [], conflicts: [], messages: [], skippedHooks: [] }
  return { root, dryRun, cancelled: false, ...lists, installed: false }
}

/** Prints a command's last line, unless nothing was carried out. */
export function reportSuccess(
  { logger }: Context,
  result: ChangeResult,
  line: string,
): ChangeResult {
  if (!result.dryRun && !result.cancelled) logger.success(line)
  return result
}
