import type webpack from 'webpack'
import type { RawConfig } from './chain.ts'

/** An engine's main export. Rspack mirrors webpack's, so webpack's types stand for both. */
export type EngineModule = typeof webpack

/** The engine's name and plugin classes. The engine loads when a class is first read. */
export type Bundler = Omit<EngineModule, 'name'> & { readonly name: string }

/** A class with the interface of webpack-dev-server. */
export type DevServerClass = new (
  options: Record<string, unknown>,
  compiler: webpack.Compiler | webpack.MultiCompiler,
) => { start(): Promise<void>; stop(): Promise<void> }

/** A bundler that runs webpack configs. */
export interface Engine {
  /** What `--engine` and the `engine` key call it. */
  name: string
  /** Loads the bundler. Called only when it is needed. */
  load(): EngineModule
  /** Makes one compiler for the configs of all tasks. */
  createCompiler(configs: RawConfig[]): webpack.MultiCompiler
  /** Loads the dev server, or fails with the command that installs it. */
  loadDevServer(): Promise<DevServerClass>
}

/** A compile error or warning, ready to show. */
export interface CompileProblem {
  /** Path from the project's root, with `:line:column` in the original source where known. */
  file?: string
  /** What is wrong, without loaders and stack traces. */
  message: string
  /** The source lines around the fault. */
  frame?: string
  /** All of the above as one block, coloured if the terminal allows. */
  text: string
}

/** What `api.describeProblems` gives. */
export interface CompileProblems {
  /** They fail a build. */
  errors: CompileProblem[]
  /** They are only printed. */
  warnings: CompileProblem[]
}
