import type { File } from '@babel/types'
import type { Manifest } from '@tool/shared-utils'

/** A plugin's answers by prompt name. */
export type Answers = Record<string, unknown>

/**
 * The project's files. Reads see earlier writes, and nothing reaches the disk before the whole
 * plan is accepted. Paths are relative to the project.
 */
export interface Tree {
  /** A file's text with `\n` line endings, or `undefined` when it does not exist. */
  read: (path: string) => string | undefined
  /** A file's bytes, or `undefined` when it does not exist. */
  readBytes: (path: string) => Uint8Array | undefined
  /** True for a file, and for a folder that holds one. */
  exists: (path: string) => boolean
  /** Every file below a folder. Name the folder: listing a large project takes time. */
  list: (dir?: string) => string[]
  /** Writes a file. Text takes the encoding and line endings that the file already has. */
  write: (path: string, content: string | Uint8Array) => void
  /** Deletes a file, if it exists. */
  delete: (path: string) => void
  /** Moves a file. The user's edits follow it. */
  rename: (from: string, to: string) => void
}

/** The choices that hold for the whole project. */
export interface RootOptions {
  /** The name in package.json. */
  projectName: string
  /** The project's package manager. */
  packageManager: 'npm' | 'pnpm' | 'yarn' | 'bun'
  /** Config goes into files of its own, not into package.json. */
  useConfigFiles: boolean
  /** Leave out the starter page's content. */
  bare: boolean
  /** Every plugin's answers, by package name. */
  plugins: Record<string, Answers>
}

/** How `extendPackage` treats what package.json already holds. */
export interface ExtendPackageOptions {
  /** Merge objects deeply and add to arrays. `false` replaces each top-level field. Default: `true`. */
  merge?: boolean
  /** Remove the fields that are given as `null` or `undefined`. */
  prune?: boolean
  /** Set values and dependency ranges as given, whoever chose the present ones. */
  forceOverwrite?: boolean
}

/** Where a config can live. The first file that exists is merged into; else the first is created. */
export interface ConfigTransform {
  /** File names by format, relative to the project. */
  file: Partial<Record<'js' | 'json' | 'yaml' | 'lines', readonly string[]>>
}

/** Text files as strings and binary files as bytes, by path. Assign or `delete` to change them. */
export type FileMap = Record<string, string | Uint8Array>

/** A folder of templates, template paths by target path, or a function that writes files itself. */
export type RenderSource =
  | string
  | Record<string, string>
  | ((files: FileMap, render: (template: string, data?: object) => string) => unknown)

/** A parsed script. In a Vue file, positions count from the start of the whole file. */
export interface Script {
  /** The file, as it was given to `transformScript`. */
  path: string
  /** The file's text with `\n` line endings. */
  source: string
  /** Babel's syntax tree. */
  ast: File
  /** Replaces a range of `source`. Positions stay those of `source` from call to call. */
  replace: (start: number, end: number, text: string) => void
}

/** Changes a script through `script.replace`, or returns the whole new source. */
export type Codemod<Options = undefined> = (script: Script, options: Options) => string | void

/** What a generator can do to a project. */
export interface GeneratorAPI {
  /** The package name of this plugin. */
  id: string
  /** The project's files. */
  tree: Tree
  /** The app's entry, such as `src/main.ts`. */
  readonly entryFile: string
  /** True when the plugin joined an existing project, false when it came with `create`. */
  invoking: boolean
  /** The version of the running `tool`. */
  cliVersion: string
  /** The version of the project's `@tool/service`, if it has one. */
  cliServiceVersion: string | undefined
  /** Throws unless the CLI is in a semver range. A number stands for a major version. */
  assertCliVersion: (range: string | number) => void
  /** Throws unless the project's service is in a semver range. */
  assertCliServiceVersion: (range: string | number) => void
  /** Whether the project has a plugin once this command is done. Takes a full or short name. */
  hasPlugin: (name: string, range?: string) => boolean
  /** An absolute path inside the project. */
  resolve: (...paths: string[]) => string

  /** Merges fields into package.json. Of two plugins' ranges for a dependency, the newer wins. */
  extendPackage: (
    fields: Record<string, unknown> | ((manifest: Manifest) => Record<string, unknown>),
    options?: ExtendPackageOptions,
  ) => void
  /**
   * Renders EJS templates, found relative to the generator's file. They see `options`,
   * `rootOptions`, `hasPlugin` and `data`. In a folder, a leading `_` in a name becomes `.` and
   * `__` becomes `_`. Binary files are copied, and blank output writes no file.
   */
  render: (source: RenderSource, data?: object) => void

  /** Adds import statements that a JS, TS, JSX or Vue file lacks. */
  injectImports: (file: string, imports: string | readonly string[]) => void
  /** Adds properties, given as source, to the object passed to `new Vue()` or `createApp()`. */
  injectRootOptions: (file: string, options: string | readonly string[]) => void
  /** Adds `app.use(<args>)` before a Vue app is mounted. */
  injectAppUse: (file: string, args: string) => void
  /** Wraps what a React root renders in an element, given as its opening tag. */
  wrapRootElement: (file: string, openingTag: string) => void
  /** Runs a codemod on a JS, TS, JSX or Vue file. */
  transformScript: <Options = undefined>(
    file: string,
    codemod: Codemod<Options>,
    options?: Options,
  ) => void

  /** Says which files a package.json field may move to. */
  addConfigTransform: (field: string, transform: ConfigTransform) => void
  /** The source of a module that exports `value`, in the project's module format. */
  genJSConfig: (value: unknown) => string
  /** A value that is written as the given source code. It needs a JS config file. */
  makeJSOnlyValue: (source: string) => unknown

  /** Runs after the generators, with every file of the project. */
  postProcessFiles: (callback: (files: FileMap) => unknown) => void
  /** Runs after the files are written and installed. The place for side effects. */
  afterInvoke: (callback: () => unknown) => void
  /** The same as `afterInvoke`. */
  onCreateComplete: (callback: () => unknown) => void
  /** Like `afterInvoke`, and also whenever another plugin is added, invoked or upgraded. */
  afterAnyInvoke: (callback: () => unknown) => void
  /** Prints a message when the command ends. */
  exitLog: (message: string, level?: 'log' | 'info' | 'done' | 'warn' | 'error') => void
}

/** What a migrator can do to a project. */
export interface MigratorAPI extends GeneratorAPI {
  /** The version that the project had before the upgrade. */
  readonly installedVersion: string
  /** Whether the version before the upgrade is in a semver range. */
  fromVersion: (range: string) => boolean
}

/** A plugin's `generator` entry. It may run several times, so it must not have side effects. */
export type Generator<Options = Answers> = (
  api: GeneratorAPI,
  options: Options,
  rootOptions: RootOptions,
) => unknown

/** A plugin's `migrator` entry. It runs once, during `tool upgrade`. */
export type Migrator<Options = Answers> = (
  api: MigratorAPI,
  options: Options,
  rootOptions: RootOptions,
) => unknown
