import type { Logger } from '@tool/shared-utils'
import type { Prompter } from '@tool/generator-api/internal'

/** A long step that is under way. */
export interface Progress {
  /** Shows what the step is doing now. */
  update: (detail: string) => void
  stop: () => void
}

/** Everything that a command takes from its surroundings. */
export interface Context {
  /** Relative paths start here. */
  cwd: string
  env: NodeJS.ProcessEnv
  logger: Logger
  /** Without one, nothing is asked: defaults apply, or the command fails and names a flag. */
  prompter?: Prompter
  /** Shows a long step. Without it, the step's title is logged once. */
  startProgress?: (title: string) => Progress
  /** The tarballs of the official packages. Without it, they come from the registry. */
  packsDir?: string
  /** Stops the command, which cleans up and then rejects with the code `CANCELLED`. */
  signal?: AbortSignal
}
