import type { Configuration } from 'webpack'
import type Config from 'webpack-chain'

// webpack-chain's types end at webpack 4. These add the values that came later.
declare module 'webpack-chain' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- has to match the class
  interface Rule<T> {
    /** A module type, such as `asset/source`. */
    type(value: string): this
  }
}

/** A webpack-chain config. Keys newer than webpack 4 go through `.set(key, value)`. */
export type Chain = Config & {
  /** Where the code runs. */
  target(value: Configuration['target']): Chain
  /** The kind of source map. */
  devtool(value: Configuration['devtool']): Chain
  /** An alias may also be a list of paths, or `false` for an empty module. */
  resolve: { alias: { set(name: string, target: string[] | false): Chain['resolve']['alias'] } }
}

/** The plain config that an engine gets. */
export type RawConfig = Configuration

/** Tells a config function which task it is changing. */
export interface TaskInfo {
  /** The task's name. */
  task: string
}

/** Changes a task's chain in place. It cannot be async. */
export type ChainFunction = (config: Chain, info: TaskInfo) => void

/** An object to merge in, or a function that changes the config or returns such an object. */
export type RawConfigChange = RawConfig | ((config: RawConfig, info: TaskInfo) => RawConfig | void)

/** A named build with its final config. */
export interface ResolvedTask {
  /** The task's name. */
  name: string
  /** What the engine gets. */
  config: RawConfig
}
