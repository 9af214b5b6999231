import path from 'node:path'
import { checkPages } from '../pages/read-pages.ts'
import type { LibraryFormat, ProjectOptions } from '../types/options.ts'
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
