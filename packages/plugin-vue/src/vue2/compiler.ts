import { createRequire } from 'node:module'
import path from 'node:path'

export interface Block {
  type: string
  content: string
  start: number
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
  sourceMap?: boolean
  getOptions(): Options
  emitWarning(warning: Error): void
  callback(error: null, source: string, map?: object): void
}

/** The project's own compiler, which always matches its Vue. */
export function loadCompiler({ rootContext }: LoaderContext): Compiler {
  const fromProject = createRequire(path.join(rootContext, 'package.json'))
  return fromProject('vue/compiler-sfc') as Compiler
}
