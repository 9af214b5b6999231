import type { MultiCompiler, MultiStats } from 'webpack'
import type { ResolvedTask } from './chain.ts'
import type { RunningDevServer } from './dev-server.ts'

/** What a project gets in place of the service. Listeners of the `eject` hook change it. */
export interface Ejection {
  /** New files, as text by path. */
  files: Record<string, string>
  /** Version ranges by name. A package that the project has already is skipped. */
  devDependencies: Record<string, string>
  /** What replaces `tool-service <name>` in scripts, by name. The flags follow it. */
  commands: Record<string, string>
  /** What the user should know, such as a feature that is lost. */
  notes: string[]
}

/** Each hook's name and what its listeners get. They run in turn, are awaited, and may throw. */
export interface Hooks {
  /** Before the configs of these tasks are resolved. */
  beforeConfig: { tasks: string[] }
  /** The configs are final. */
  afterConfig: { tasks: ResolvedTask[] }
  /** The compiler exists and has not started. */
  beforeCompile: { compiler: MultiCompiler }
  /** `build` compiled without errors and has written nothing yet. Throwing keeps the old output. */
  beforeEmit: { tasks: ResolvedTask[] }
  /** After each compilation, good or bad. */
  afterCompile: { stats: MultiStats }
  /** `build` succeeded, and the output folder is complete. */
  afterBuild: { stats: MultiStats; tasks: ResolvedTask[] }
  /** Before the dev server starts. */
  beforeDevServer: { tasks: ResolvedTask[] }
  /** The dev server listens, on this port. */
  afterDevServer: RunningDevServer
  /** The dev server stopped, for good or to restart. Release what you hold. */
  closeDevServer: Record<string, never>
  /** `tool eject` has written the config. Add what replaces the rest of your plugin. */
  eject: Ejection
  /** The command failed. */
  error: { error: Error }
}

/** A name for `api.onHook`. */
export type HookName = keyof Hooks

/** A function for `api.onHook`. It may be async. */
export type HookListener<Name extends HookName> = (details: Hooks[Name]) => unknown
