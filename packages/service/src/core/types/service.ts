import type { Logger } from '@tool/shared-utils'
import type { UserConfig } from './options.ts'
import type { PluginAPI } from './plugin-api.ts'

/** What `createService` takes. */
export interface ServiceOptions {
  /** A folder of the project. Default: the current one. */
  cwd?: string
  /** The command to load the project for. Default: `build`. */
  command?: string
  /** The words that would follow the command on a command line. */
  args?: string[]
  /** As `--mode`. */
  mode?: string
  /** As `--engine`. */
  engine?: string
  /** Takes the place of the project's config file. */
  config?: UserConfig
  /** Default: one that writes to stdout and stderr. */
  logger?: Logger
}

/** A loaded project. It shares `process.env`, so close one before creating the next. */
export interface Service {
  /** The API that a plugin would get, after all plugins have run. */
  api: PluginAPI
  /** Runs the command and gives its exit code. A failure rejects, with a `code` and a `hint`. */
  run(): Promise<number>
  /** Takes the variables of the env files out of `process.env` again. */
  close(): void
}
