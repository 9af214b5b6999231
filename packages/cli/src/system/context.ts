import type { Prompter } from '@tool/generator-api/internal'
import type { Logger } from '@tool/shared-utils'

/** A long step that is under way. */
export interface Progress {
  /** Shows what the step is doing now. */
  update: (detail: string) => void
  /** Ends the step, whether or not it succeeded. */
  stop: () => void
}

/** Everything that a command takes from its surroundings. */
export interface Context {
  /** Relative paths start here. */
  cwd: string
  /** Passed on to git, the package managers and the service. */
  env: NodeJS.ProcessEnv
  /** Gets all that the command prints. */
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
