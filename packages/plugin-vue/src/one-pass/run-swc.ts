import { createRequire } from 'node:module'
import path from 'node:path'
import type { RuleEffects, Use } from './match-rules.ts'
import type { LoaderContext, Output } from './visit.ts'

type Loader = (this: object, code: string, map?: object) => string | undefined

interface Rspack {
  experiments: {
    swc: { transform(code: string, options: object): Promise<{ code: string; map?: string }> }
  }
}

const BUILT_IN = 'builtin:swc-loader'
// The service's loader, or the package that takes its place in an ejected project.
const FOR_WEBPACK = /^swc-loader$|[\\/]dist[\\/]loaders[\\/]swc-loader\.cjs$/

const loaders = new Map<string, Loader>()

function load({ rootContext }: LoaderContext, name: string): Loader {
  const loader = createRequire(path.join(rootContext, 'package.json'))(name) as Loader
  loaders.set(name, loader)
  return loader
}

/** Whether SWC, with options that need nothing of the engine, is all that a script would get. */
export function needsOnlySwc({ uses, isOpaque, type = 'javascript/auto' }: RuleEffects): boolean {
  const isSwc = ({ loader, options }: Use): boolean =>
    (loader === BUILT_IN || FOR_WEBPACK.test(loader)) &&
    Object.keys(options ?? {}).every((key) => /^(isModule|env|jsc)$/.test(key)) &&
    !(options as { jsc?: { experimental?: { plugins?: [] } } }).jsc?.experimental?.plugins
  return !isOpaque && type === 'javascript/auto' && uses.length <= 1 && uses.every(isSwc)
}

async function runBuiltIn(context: LoaderContext, use: Use, input: Output): Promise<Output> {
  const { swc } = (context._compiler.webpack as Rspack).experiments
  const { code, map } = await swc.transform(input.code, {
    swcrc: false,
    configFile: false,
    filename: context.resourcePath,
    sourceMaps: Boolean(input.map),
    inputSourceMap: input.map ? JSON.stringify(input.map) : false,
    ...(use.options as object),
  })
  return { code, map: map ? (JSON.parse(map) as object) : undefined }
}

/** Does within this module what the script's rule would do to a module of its own. */
export async function runSwc(context: LoaderContext, use: Use, input: Output): Promise<Output> {
  if (use.loader === BUILT_IN) return runBuiltIn(context, use, input)
  const loader = loaders.get(use.loader) ?? load(context, use.loader)
  return new Promise((resolve, reject) => {
    const callback = (error: Error | null, code = '', map?: object): void =>
      error ? reject(error) : resolve({ code, map })
    const own = { getOptions: () => use.options, async: () => callback, callback }
    const inner = Object.create(context, Object.getOwnPropertyDescriptors(own)) as object
    const code = loader.call(inner, input.code, input.map)
    if (code !== undefined) resolve({ code })
  })
}
