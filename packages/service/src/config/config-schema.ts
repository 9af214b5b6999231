import path from 'node:path'
import type { ProjectOptions } from '../types/options.ts'
import { badValueError, checkValue, type Shape } from './check-value.ts'

/** The keys that every project has. Plugins register more. */
export const CONFIG_SCHEMA: Record<string, Shape> = {
  entry: { items: 'string', or: 'string' },
  outputDir: 'string',
  publicPath: 'string',
  assetsDir: 'string',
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
  if (path.isAbsolute(options.assetsDir) || options.assetsDir.split(/[\\/]/).includes('..')) {
    const fault = 'must stay inside the output folder.'
    throw badValueError({ key: 'assetsDir', file }, fault, 'Use a plain name, such as "static".')
  }
}
