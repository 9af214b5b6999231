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

/** A loader that a module passes through. */
export interface ModuleLoader {
  /** The loader's file, without a query. */
  path: string
  /** What the rule gave it. */
  options: unknown
}

/** How an engine keeps compiled modules on disk. The service decides when they are still valid. */
export interface EngineCache {
  /** The keys that make the engine keep its cache in `folder`. They replace those of `config`. */
  configure(config: RawConfig, folder: string): RawConfig
  /**
   * Called once for each cached task. For every module that it compiles, the engine must call
   * `extraDependency`, and add the file that this may return to the module's file dependencies.
   */
  attach(
    compiler: webpack.Compiler,
    extraDependency: (loaders: ModuleLoader[]) => string | undefined,
  ): void
}

/** What `tool eject` needs to write a project that runs an engine by its own command line. */
export interface EngineEjection {
  /** The statement that imports the engine under its `name`. */
  importLine: string
  /** Dependencies of the engine's plugin that the project keeps, at their installed versions. */
  packages: string[]
  /** Further packages, such as the engine's command line, as version ranges by name. */
  devDependencies: Record<string, string>
}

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
  /** Without it, the service keeps no cache on disk for this engine. */
  cache?: EngineCache
  /** Without it, `tool eject` refuses this engine. */
  eject?: EngineEjection
}

/** A compile error or warning, ready to show. */
export interface CompileProblem {
  /** Path from the project's root, with `:line:column` in the original source where known. */
  file?: string
  /** What is wrong, without loaders and stack traces. */
  message: string
  /** The source lines around the problem. */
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
