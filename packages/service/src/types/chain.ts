import type { Configuration } from 'webpack'
import type Config from 'webpack-chain'

// webpack-chain's types end at webpack 4. These add the values that came later.
declare module 'webpack-chain' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- has to match the class
  interface Rule<T> {
    type(value: string): this
  }
}

/** A webpack-chain config. Keys newer than webpack 4 go through `.set(key, value)`. */
export type Chain = Config & {
  target(value: Configuration['target']): Chain
  devtool(value: Configuration['devtool']): Chain
  resolve: { alias: { set(name: string, target: string[] | false): Chain['resolve']['alias'] } }
}

/** The plain config that an engine gets. */
export type RawConfig = Configuration

/** Tells a config function which task it is changing. */
export interface TaskInfo {
  task: string
}

export type ChainFunction = (config: Chain, info: TaskInfo) => void

/** An object to merge in, or a function that changes the config or returns such an object. */
export type RawConfigChange = RawConfig | ((config: RawConfig, info: TaskInfo) => RawConfig | void)

/** A named build with its final config. */
export interface ResolvedTask {
  name: string
  config: RawConfig
}
