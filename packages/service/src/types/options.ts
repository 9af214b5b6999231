import type { Chain, ChainFunction, RawConfigChange } from './chain.ts'
import type { DevServerOptions } from './dev-server.ts'
import type { ServiceContext, ServicePlugin } from './plugin-api.ts'

export interface CssOptions {
  /** Options of CSS modules, the files named `*.module.*`. */
  modules?: {
    /** The pattern of generated class names. Default: `[local]_[hash:6]`. */
    localIdentName?: string
    /** How class names are spelt in JavaScript. Default: `as-is`. */
    exportsConvention?: 'as-is' | 'camel-case' | 'camel-case-only' | 'dashes' | 'dashes-only'
  }
  /** Options for the loader of each preprocessor. */
  loaderOptions?: Partial<Record<'scss' | 'sass' | 'less' | 'stylus', Record<string, unknown>>>
}

/** A package name, a path from the project's root or a function, alone or with options. */
export type PluginSpec = string | ServicePlugin | [string | ServicePlugin, unknown?]

/** The project's config with its defaults filled in. Plugins add keys by augmenting it. */
export interface ProjectOptions {
  /** Where the app starts. Default: `src/main.*` or `src/index.*`. */
  entry?: string | string[]
  /** Where `build` writes. Default: `dist`. */
  outputDir: string
  /** The address that the app is served from: a path, a full URL or `./`. Default: `/`. */
  publicPath: string
  /** A folder within the output for scripts, styles and assets. Default: none. */
  assetsDir: string
  /** Import aliases. A value that starts with `.` is a path from the project's root. */
  alias: Record<string, string | string[] | false>
  /** Expressions to replace at compile time. A string is code: quote text with `JSON.stringify`. */
  define: Record<string, unknown>
  /** Source maps on, off or as a `devtool` name. Default: in development only. */
  sourceMap?: boolean | string
  css: CssOptions
  devServer: DevServerOptions
  /** Packages to compile for the project's browsers, or `true` for all. */
  transpileDependencies: boolean | (string | RegExp)[]
  /** Default: `rspack` if its plugin is installed, else `webpack`. */
  engine?: string
  /** Plugins besides those among the dependencies. Falsy items are passed over. */
  plugins: (PluginSpec | false | null | undefined)[]
  /** Free-form settings, by plugin. */
  pluginOptions: Record<string, unknown>
  /** Changes the chain of each task, after all plugins. */
  chainWebpack?: ChainFunction
  /** Changes the plain config of each task, last of all. */
  configureWebpack?: RawConfigChange
  [key: string]: unknown
}

/** What `tool.config.*` exports. */
export type UserConfig = Partial<ProjectOptions>

export type UserConfigFunction = (run: {
  command: string
  mode: string
}) => UserConfig | Promise<UserConfig>

/**
 * Type names joined by `|` (`string`, `number`, `boolean`, `object`, `array`, `function`,
 * `regexp`), or a function that returns `false` or a message, or throws, when the value is bad.
 */
export type Validation = string | ((value: unknown) => unknown)

/** A config key that a plugin adds. */
export interface UserConfigDefinition<Value = unknown> {
  name: string
  /** What `help` says of it. */
  description?: string
  validation?: Validation
  defaultValue?: Value
  /** Applies the value to each task. Not called while the value is `undefined`. */
  configWebpack?(config: Chain, value: Value, context: ServiceContext & { task: string }): void
}

/** A flag that a plugin adds to commands. */
export interface CliOptionDefinition<Value = unknown> extends UserConfigDefinition<Value> {
  /** The flag without its dashes. It is a switch, unless `validation` asks for another type. */
  name: string
  /** The commands that take it. Default: `serve`, `build` and `inspect`. */
  commands?: string[]
}
