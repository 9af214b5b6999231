import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import * as vite from 'vite'
import type { Plugin } from 'vite'
import { rulesFor, usesFor, type Rule, type Use } from './match-rules.ts'
import type { BuildSettings } from './read-build.ts'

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
async function runLoaders(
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

const SCRIPT = /\.[cm]?[jt]sx?$/
const LEFT_TO_VITE = /\.(vue|json|(p|post|s)?css|sass|less|styl(us)?)$/
const PREFIX = '\0loaded:'
// Under its own name, Vite would take the module for an asset or for a package's file.
const SUFFIX = '.loaded'

function split(id: string): { file: string; query: string } {
  const [file = '', query = ''] = id.split(/(\?.*)/s)
  return { file, query }
}

const toId = (resource: string): string =>
  PREFIX + resource.replace('?', '%3F').replaceAll('node_modules', 'node%5Fmodules') + SUFFIX
const fromId = (id: string): string =>
  id
    .slice(PREFIX.length, -SUFFIX.length)
    .replace('%3F', '?')
    .replaceAll('node%5Fmodules', 'node_modules')

/** Whether the build makes a module of this file with loaders that Vite has no match for. */
function needsLoaders(rules: Rule[], file: string, query: string): boolean {
  if (LEFT_TO_VITE.test(file)) return false
  const found = rulesFor(rules, file, query)
  if (SCRIPT.test(file))
    return query !== '' && found.some((x) => x.resourceQuery && x.use.length > 0)
  const type = found.findLast((rule) => rule.type)?.type ?? ''
  return !type.startsWith('asset') && found.some(({ use }) => use.length > 0)
}

/** Applies the build's loaders, so that JSX, Babel and SVG components behave as they do there. */
export function loadersPlugins({ root, rules }: BuildSettings): Plugin[] {
  const scripts: Plugin = {
    name: 'build-scripts',
    enforce: 'pre',
    async transform(code, id) {
      const { file, query } = split(id)
      if (id.startsWith('\0') || file.includes('/node_modules/')) return undefined
      // Vue's plugin gives a script block an id that ends in its language.
      const block = file.endsWith('.vue') && /&lang(\.[jt]sx)$/.exec(query)?.[1]
      if (!block && (!SCRIPT.test(file) || /[?&](raw|url)\b/.test(query))) return undefined
      const resource = { root, file: file + (block || ''), query: '', watch: () => {} }
      const output = await runLoaders(code, resource, usesFor(rules, resource.file, ''))
      return output.code === code ? undefined : { code: output.code, map: output.map as null }
    },
  }
  const others: Plugin = {
    name: 'build-loaders',
    enforce: 'pre',
    async resolveId(id, importer, options) {
      if (id.startsWith(PREFIX)) return id
      const from = importer?.startsWith(PREFIX) ? split(fromId(importer)).file : importer
      const { file: request, query } = split(id)
      const resolved = await this.resolve(request, from, { ...options, skipSelf: true })
      if (!resolved || resolved.external || !fs.existsSync(resolved.id)) return undefined
      if (needsLoaders(rules, resolved.id, query)) return toId(resolved.id + query)
      return from === importer ? undefined : { ...resolved, id: resolved.id + query }
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return undefined
      const { file, query } = split(fromId(id))
      const watch = (dependency: string): void => this.addWatchFile(dependency)
      const source = fs.readFileSync(file)
      const uses = usesFor(rules, file, query)
      const { code } = await runLoaders(source, { root, file, query, watch }, uses)
      // Many loaders write CommonJS.
      return code.replace(/^module\.exports\s*=/m, 'export default')
    },
  }
  return [others, scripts]
}
