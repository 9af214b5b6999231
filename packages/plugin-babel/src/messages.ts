export interface LoaderOptions {
  /** Names of Babel's parser plugins. */
  syntax: string[]
  /** The oldest version to support, by browser. */
  targets?: Record<string, string>
  polyfills: boolean
}

/** One module for the worker to compile. */
export interface Job extends LoaderOptions {
  id: number
  filename: string
  source: string
  sourceMaps: boolean
  inputSourceMap?: object
}

export interface Output {
  code: string
  map?: string
  /** The configs and plugins that were applied. */
  setupFiles: string[]
  /** Files that plugins say they have read. */
  readFiles: string[]
}

export type Reply = { id: number } & ({ output: Output } | { error: string })
