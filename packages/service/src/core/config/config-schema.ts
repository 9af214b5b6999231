import path from 'node:path'
import type { LibraryFormat, PageOptions, ProjectOptions } from '../types/options.ts'
import { badValueError, checkValue, type Shape } from './check-value.ts'

export const LIBRARY_FORMATS: LibraryFormat[] = ['esm', 'cjs', 'umd']

/** The keys that every project has. Plugins register more. */
export const CONFIG_SCHEMA: Record<string, Shape> = {
  entry: { items: 'string', or: 'string' },
  outputDir: 'string',
  publicPath: 'string',
  assetsDir: 'string',
  pages: { values: 'string|array|object' },
  integrity: 'boolean',
  crossorigin: { oneOf: ['', 'anonymous', 'use-credentials'] },
  manifest: 'boolean|string',
  lib: {
    fields: {
      entry: 'string',
      name: 'string',
      globalName: 'string',
      formats: { items: { oneOf: LIBRARY_FORMATS } },
      externals: { items: 'string' },
      globals: { values: 'string' },
    },
  },
  alias: { values: { items: 'string', or: 'string|boolean' } },
  define: 'object',
  sourceMap: 'boolean|string',
  css: {
    fields: {
      modules: {
        fields: {
          localIdentName: 'string',
          exportsConvention: {
            oneOf: ['as-is', 'camel-case', 'camel-case-only', 'dashes', 'dashes-only'],
          },
        },
      },
      loaderOptions: {
        fields: { scss: 'object', sass: 'object', less: 'object', stylus: 'object' },
      },
    },
  },
  devServer: 'object',
  transpileDependencies: { items: 'string|regexp', or: 'boolean' },
  engine: 'string',
  plugins: 'array',
  pluginOptions: 'object',
  chainWebpack: 'function',
  configureWebpack: 'function|object',
}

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

const PAGE_FIELDS = {
  entry: { items: 'string', or: 'string' },
  template: 'string',
  filename: 'string',
  title: 'string',
  chunks: { items: 'string' },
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
    for (const [field, shape] of Object.entries(PAGE_FIELDS)) {
      checkValue(page[field], shape, { key: `${key}.${field}`, file })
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
  for (const [key, shape] of Object.entries(CONFIG_SCHEMA)) {
    checkValue(options[key], shape, { key, file })
  }
  options.plugins.forEach((item, index) => {
    const spec = Array.isArray(item) ? (item[0] ?? null) : item || undefined
    checkValue(spec, 'string|function', { key: `plugins[${index}]`, file })
  })
  checkPages(options.pages, file)
  for (const [key, example] of Object.entries({ assetsDir: 'static', manifest: 'assets.json' })) {
    const name = String(options[key])
    if (!path.isAbsolute(name) && !name.split(/[\\/]/).includes('..')) continue
    const fault = 'must stay inside the output folder.'
    throw badValueError({ key, file }, fault, `Use a plain name, such as "${example}".`)
  }
}
