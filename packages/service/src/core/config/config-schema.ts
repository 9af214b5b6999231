import path from 'node:path'
import * as v from 'valibot'
import type { LibraryFormat, PageOptions, ProjectOptions } from '../types/options.ts'
import {
  anyObject,
  badValueError,
  checkValue,
  listOf,
  objectOf,
  recordOf,
  type Schema,
} from './check-value.ts'

export const LIBRARY_FORMATS: LibraryFormat[] = ['esm', 'cjs', 'umd']

const string = v.string()
const strings = listOf(string)
const entry = v.union([string, strings])
const switchOrName = v.union([v.boolean(), string])

/** The keys that every project has. Plugins register more. */
export const CONFIG_SCHEMA: Record<string, Schema> = {
  entry,
  outputDir: string,
  publicPath: string,
  assetsDir: string,
  pages: recordOf(v.union([string, v.array(v.unknown()), anyObject])),
  integrity: v.boolean(),
  crossorigin: v.picklist(['', 'anonymous', 'use-credentials']),
  manifest: switchOrName,
  lib: objectOf({
    entry: string,
    name: string,
    globalName: string,
    formats: listOf(v.picklist(LIBRARY_FORMATS)),
    externals: strings,
    globals: recordOf(string),
  }),
  alias: recordOf(v.union([string, v.boolean(), strings])),
  define: anyObject,
  sourceMap: switchOrName,
  css: objectOf({
    modules: objectOf({
      localIdentName: string,
      exportsConvention: v.picklist([
        'as-is',
        'camel-case',
        'camel-case-only',
        'dashes',
        'dashes-only',
      ]),
    }),
    loaderOptions: objectOf({
      scss: anyObject,
      sass: anyObject,
      less: anyObject,
      stylus: anyObject,
    }),
  }),
  devServer: anyObject,
  transpileDependencies: v.union([v.boolean(), listOf(v.union([string, v.instance(RegExp)]))]),
  engine: string,
  plugins: v.array(v.unknown()),
  pluginOptions: anyObject,
  chainWebpack: v.function(),
  configureWebpack: v.union([v.function(), anyObject]),
}

const PAGE_FIELDS = { entry, template: string, filename: string, title: string, chunks: strings }

export function defaultOptions(): ProjectOptions {
  return {
    outputDir: 'dist',
    publicPath: '/',
    assetsDir: '',
    alias: {},
    define: {},
    css: {},
    devServer: {},
    transpileDependencies: false,
    plugins: [],
    pluginOptions: {},
  }
}

export const toPageOptions = (page: string | string[] | PageOptions): PageOptions =>
  typeof page === 'string' || Array.isArray(page) ? { entry: page } : page

export const pageFilename = (name: string, { filename = `${name}.html` }: PageOptions): string =>
  path.posix.normalize(filename.replaceAll('\\', '/'))

/** Checks the `pages` key of a config. */
function checkPages(pages: ProjectOptions['pages'], file: string): void {
  if (!pages) return
  const fail = (key: string, fault: string, hint: string): never => {
    throw badValueError({ key, file }, fault, hint)
  }
  const example = 'For example: pages: { index: "src/main.js" }'
  if (Object.keys(pages).length === 0) fail('pages', 'has no page.', example)
  const owners = new Map<string, string>()
  for (const [name, given] of Object.entries(pages)) {
    const key = `pages.${name}`
    const page = toPageOptions(given ?? {})
    for (const [field, schema] of Object.entries(PAGE_FIELDS)) {
      checkValue(page[field], schema, { key: `${key}.${field}`, file })
    }
    if (!page.entry?.length) fail(key, 'needs an "entry".', example)
    const filename = pageFilename(name, page)
    if (path.win32.isAbsolute(filename) || /^\.\.?(\/|$)|\/$/.test(filename)) {
      fail(key, 'must be a file inside the output folder.', 'Use a name such as "a/index.html".')
    }
    const owner = owners.get(filename)
    if (owner) fail(key, `writes ${filename}, as "${owner}" does.`, 'Give it another "filename".')
    owners.set(filename, name)
  }
}

export function checkBuiltInKeys(options: ProjectOptions, file: string): void {
  for (const [key, schema] of Object.entries(CONFIG_SCHEMA)) {
    checkValue(options[key], schema, { key, file })
  }
  options.plugins.forEach((item, index) => {
    const spec = Array.isArray(item) ? (item[0] ?? null) : item || undefined
    checkValue(spec, v.union([string, v.function()]), { key: `plugins[${index}]`, file })
  })
  checkPages(options.pages, file)
  for (const [key, example] of Object.entries({ assetsDir: 'static', manifest: 'assets.json' })) {
    const name = String(options[key])
    if (!path.isAbsolute(name) && !name.split(/[\\/]/).includes('..')) continue
    const fault = 'must stay inside the output folder.'
    throw badValueError({ key, file }, fault, `Use a plain name, such as "${example}".`)
  }
}
