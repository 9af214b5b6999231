import type { PluginAPI } from '@tool/service'
import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'
import type { VueOptions } from '../vue-project.ts'
import { defaultOptions } from './default-options.ts'
import type { GivenOptions } from './load-options.ts'

const TYPES: Record<string, string> = {
  publicPath: 'string',
  baseUrl: 'string',
  outputDir: 'string',
  assetsDir: 'string',
  indexPath: 'string',
  filenameHashing: 'boolean',
  runtimeCompiler: 'boolean',
  transpileDependencies: 'boolean or array',
  productionSourceMap: 'boolean',
  parallel: 'boolean or number',
  pages: 'object',
  crossorigin: 'string',
  integrity: 'boolean',
  css: 'object',
  lintOnSave: 'boolean or string',
  devServer: 'object',
  terser: 'object',
  pwa: 'object',
  pluginOptions: 'object',
  chainWebpack: 'function',
  configureWebpack: 'object or function',
}

/** Vue CLI took a boolean as text too, as it comes from an env file. */
const isSwitch = (value: unknown): boolean => value === 'true' || value === 'false'

/** Checks the project's options, and fills in Vue CLI's defaults. */
export function completeOptions(
  { options, file }: GivenOptions,
  { logger, context }: PluginAPI,
): VueOptions {
  // A project that only hosts Vue CLI plugins does not start to publish its sources.
  const defaults = { ...defaultOptions(), productionSourceMap: Boolean(context.pkg.vueCli) }
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null)
  for (const [key, value] of given) {
    const wanted = Object.hasOwn(TYPES, key) ? TYPES[key] : undefined
    const type = Array.isArray(value) ? 'array' : typeof value
    if (!wanted) {
      logger.warn(
        `"${key}" in ${file} has no effect. ${didYouMean(key, Object.keys(TYPES))}`.trim(),
      )
    } else if (!wanted.includes(type) && !(wanted.includes('boolean') && isSwitch(value))) {
      throw new ToolError(`"${key}" in ${file} must be of type ${wanted}, not ${type}.`, {
        code: 'BAD_CONFIG',
        hint: 'Correct the value, or take the key out.',
      })
    }
  }
  const all = { ...defaults, ...Object.fromEntries(given) } as VueOptions
  const base = (options.publicPath ?? options.baseUrl ?? '/') as string
  // As in Vue CLI, a relative address is the empty one.
  all.publicPath = base === 'auto' ? base : base.replace(/[^/]$/, '$&/').replace(/^\.\//, '')
  all.css = { ...all.css, loaderOptions: { ...all.css.loaderOptions } }
  if (!isRecord(all.devServer)) all.devServer = {}
  return all
}
