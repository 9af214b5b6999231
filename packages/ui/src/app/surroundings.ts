import type * as CliModule from '@tool/cli'
import type { Logger } from '@tool/shared-utils'

export type Cli = typeof CliModule

/** What the UI takes from the `tool` that started it. */
export interface Surroundings {
  /** Where folder browsing starts. A project here is opened. */
  cwd: string
  env: NodeJS.ProcessEnv
  logger: Logger
  /** The folder for the UI's storage. */
  home: string
  /** The URL of the module `@tool/cli`, whose functions do all work on projects. */
  cli: string
  packsDir?: string
}

export const importCli = (url: string): Promise<Cli> => import(url) as Promise<Cli>
