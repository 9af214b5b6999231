import { createRequire } from 'node:module'
import path from 'node:path'
import * as vite from 'vite'
import type { Use } from './match-rules.ts'

interface Output {
  /** A file's own bytes, until the first loader has run. */
  code: string | Buffer
  map?: unknown
}

interface Resource {
  root: string
  file: string
  query: string
  watch: (file: string) => void
}

type Callback = (error: unknown, code?: unknown, map?: unknown) => void
type Loader = ((this: object, source: string | Buffer, map: unknown) => unknown) & { raw?: boolean }

interface SwcOptions {
  jsc?: { parser?: { syntax?: string }; transform?: { react?: { importSource?: string } } }
}

// Loaders keep what they share, such as a thread, by compiler.
const compiler = { hooks: { shutdown: { tap() {} } }, options: {} }

// As the engines do for a loader that takes text.
const toText = (code: Output['code']): string => String(code).replace(/^\uFEFF/, '')

const isSwc = ({ loader }: Use): boolean => /\bswc-loader(\.[cm]?js)?$/.test(loader)

/** Vite's compiler stands in for SWC, which Rspack does not have as a module. */
async function compileJsx(input: Output, { file }: Resource, { options }: Use): Promise<Output> {
  const code = toText(input.code)
  if (!/<\/|\/>/.test(code) || /\.[cm]?ts$/.test(file)) return input
  const { parser, transform } = (options as SwcOptions | undefined)?.jsc ?? {}
  const lang = parser?.syntax === 'typescript' ? 'tsx' : 'jsx'
  const importSource = transform?.react?.importSource ?? 'react'
  const map = input.map as object | undefined
  if (vite.transformWithOxc) {
    const jsx = { runtime: 'automatic', importSource, throwIfNamespace: false } as const
    return vite.transformWithOxc(code, file, { lang, jsx }, map)
  }
  const settings = { loader: lang, jsx: 'automatic', jsxImportSource: importSource } as const
  return (await vite.transformWithEsbuild(code, file, settings, map)) as unknown as Output
}

function callLoader(input: Output, resource: Resource, { loader, options }: Use): Promise<Output> {
  const { root, file, query, watch } = resource
  const module = createRequire(path.join(root, 'package.json'))(loader) as Loader & {
    default?: Loader
  }
  const run = module.default ?? module
  return new Promise((resolve, reject) => {
    let usesCallback = false
    const done: Callback = (error, code, map) => {
      if (error) return reject(error)
      resolve({ code: String(code), map: typeof map === 'string' ? JSON.parse(map) : map })
    }
    const context = {
      _compiler: compiler,
      rootContext: root,
      context: path.dirname(file),
      resource: file + query,
      resourcePath: file,
      resourceQuery: query,
      resourceFragment: '',
      mode: 'development',
      sourceMap: true,
      query: options ?? {},
      getOptions: () => options ?? {},
      cacheable() {},
      addDependency: watch,
      addBuildDependency: watch,
      emitWarning: console.warn,
      emitError: reject,
      callback: done,
      async: () => ((usesCallback = true), done),
    }
    const source = module.raw ? Buffer.from(input.code) : toText(input.code)
    Promise.resolve(run.call(context, source, input.map)).then((code) => {
      if (!usesCallback) done(null, code)
    }, reject)
  })
}

/** Runs the build's loaders on a module, with the part of the loader API that needs no bundler. */
export async function runLoaders(
  code: Output['code'],
  resource: Resource,
  uses: Use[],
): Promise<Output & { code: string }> {
  let output: Output = { code }
  for (const use of uses) {
    output = await (isSwc(use) ? compileJsx : callLoader)(output, resource, use)
  }
  return { ...output, code: String(output.code) }
}
