import type { Chain, ChainFunction, RawConfigChange } from './chain.ts'
import type { DevServerOptions } from './dev-server.ts'
import type { ServiceContext, ServicePlugin } from './plugin-api.ts'

/** The `css` key of the config. */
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

/** One page of a multi-page app. Any other key is a variable of its template. */
export interface PageOptions {
  /** A file, or a list of them. */
  entry: string | string[]
  /** Default: `public/<name>.html`, else `public/index.html`, else a built-in page. */
  template?: string
  /** Its path in the output. Default: `<name>.html`. */
  filename?: string
  /** The template's `title`. Default: the package's name. */
  title?: string
  /** The entries that it loads, each with the shared files that it needs. Default: its own. */
  chunks?: string[]
  [variable: string]: unknown
}

/** A module format that a library is written in. */
export type LibraryFormat = 'esm' | 'cjs' | 'umd'

/** What `build --target lib` builds. */
export interface LibraryOptions {
  /** Default: `src/lib.*`, else the app's `entry`, `src/index.*` or `src/main.*`. */
  entry?: string
  /** The name of the files. Default: the package's, without its scope. */
  name?: string
  /** The variable that the UMD file sets. Default: from the name, as `my-kit` gives `MyKit`. */
  globalName?: string
  /** Default: all three. */
  formats?: LibraryFormat[]
  /** Packages to leave out, besides the peer dependencies. */
  externals?: string[]
  /** The variable where the UMD file finds an external import. Default: as for `globalName`. */
  globals?: Record<string, string>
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
  /** The pages of a multi-page app, by name. A file or a list of them is the page's entry. */
  pages?: Record<string, string | string[] | PageOptions>
  /** Has browsers refuse a built script or stylesheet that was altered. */
  integrity?: boolean
  /** The `crossorigin` attribute of scripts and stylesheets. With `integrity`: `anonymous`. */
  crossorigin?: '' | 'anonymous' | 'use-credentials'
  /** Writes a list of the built files, to `asset-manifest.json` or to this name. */
  manifest?: boolean | string
  /** Settings of `build --target lib`. */
  lib?: LibraryOptions
  /** Import aliases. A value that starts with `.` is a path from the project's root. */
  alias: Record<string, string | string[] | false>
  /** Expressions to replace at compile time. A string is code: quote text with `JSON.stringify`. */
  define: Record<string, unknown>
  /** Source maps on, off or as a `devtool` name. Default: in development only. */
  sourceMap?: boolean | string
  /** CSS modules and preprocessors. */
  css: CssOptions
  /** Settings of `serve`. */
  devServer: DevServerOptions
  /** Packages to compile for the project's browsers, or `true` for all. */
  transpileDependencies: boolean | (string | RegExp)[]
  /** Default: `rspack` if its plugin is installed, else `webpack`. */
  engine?: string
  /** Plugins besides those among the dependencies. Falsy items are skipped. */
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

/** A config that depends on the command or mode. */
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
  /** The key in the config. */
  name: string
  /** What `help` says of it. */
  description?: string
  /** Checked once all plugins have run. */
  validation?: Validation
  /** The value when the user gives none. */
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
