import { createRequire } from 'node:module'
import path from 'node:path'

export interface Block {
  type: string
  content: string
  start: number
  end?: number
  attrs: Record<string, string | true>
  lang?: string
  src?: string
  scoped?: boolean
  module?: string | boolean
  map?: object
  bindings?: object
}

export type Problem = string | { msg: string; start?: number }

export interface Descriptor {
  template: Block | null
  script: Block | null
  scriptSetup: Block | null
  styles: Block[]
  customBlocks: Block[]
  errors: Problem[]
}

/** The part of Vue 2.7's `vue/compiler-sfc` that the loaders use. */
export interface Compiler {
  parse(options: object): Descriptor
  compileScript(descriptor: Descriptor, options: object): Block
  compileTemplate(options: object): { code: string; errors: Problem[]; tips: Problem[] }
  compileStyle(options: object): { code: string; map?: object; errors: unknown[] }
}

export interface LoaderContext<Options = object> {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  mode?: string
  hot?: boolean
  loaderIndex: number
  sourceMap?: boolean
  getOptions(): Options
  emitWarning(warning: Error): void
  callback(error: null, source: string, map?: object): void
}

type InProject = Pick<LoaderContext, 'rootContext'>

const requireIn = ({ rootContext }: InProject, name: string): unknown =>
  createRequire(path.join(rootContext, 'package.json'))(name)

/** Whether the project's Vue is older than 2.7, the first to bring its compiler along. */
export function lacksCompiler(context: InProject): boolean {
  const { version } = requireIn(context, 'vue/package.json') as { version: string }
  return /^2\.[0-6]\./.test(version)
}

/** The project's own compiler, which always matches its Vue. */
export function loadCompiler(context: InProject): Compiler {
  if (!lacksCompiler(context)) return requireIn(context, 'vue/compiler-sfc') as Compiler
  const sfc = requireIn(context, '@vue/compiler-sfc') as Compiler
  // The render functions of 2.7 call helpers in ways that an older runtime does not know.
  // The main file checks the version against whichever Vue is nearest, which the plugin has done.
  const compiler = requireIn(context, 'vue-template-compiler/build.js')
  return { ...sfc, compileTemplate: (options) => sfc.compileTemplate({ compiler, ...options }) }
}
