import fs from 'node:fs'
import path from 'node:path'
import { ENTRY, PLUGIN, TASK } from '../../core/chain/chain-names.ts'
import { CLIENT_PREFIX } from '../../core/env/expand-variables.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { browserTargets, ecmaVersion } from './browser-targets.ts'

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs']

/** The first script in `src/` with one of these names. */
export const findEntry = ({ resolve }: PluginAPI, names: string[]): string | undefined =>
  names
    .flatMap((name) => EXTENSIONS.map((extension) => `./src/${name}.${extension}`))
    .find((file) => fs.existsSync(resolve(file)))

/** Adds `./` to an entry such as `src/app.js`, which would otherwise be read as a package name. */
export function toRequest({ resolve }: PluginAPI, entry: string): string {
  const isBare = !entry.startsWith('.') && !path.isAbsolute(entry)
  return isBare && fs.existsSync(resolve(entry.split('/')[0] ?? '')) ? `./${entry}` : entry
}

/** The app's base URL, ending in a slash. Under `serve` it is always a path, never a full URL. */
export function baseUrl({ projectOptions: { publicPath }, context }: PluginAPI): string {
  const isServing = context.command === 'serve'
  if (['', '.', './', 'auto'].includes(publicPath)) return isServing ? '/' : './'
  const base = publicPath.replace(/\/?$/, '/')
  const isAbsolute = /^(\/|[a-z][a-z\d+.-]*:)/i.test(base)
  if (!isServing && (isAbsolute || base.startsWith('.'))) return base
  return new URL(base, 'http://localhost').pathname
}

/** The pattern for one kind of output file, hashed in production. */
export function outputName(api: PluginAPI, folder: string, extension: string): string {
  // Assets from different folders can share a name, so they always have a hash.
  const hash = api.context.isProduction || extension === '[ext]' ? '.[contenthash:8]' : ''
  const assetsDir = api.projectOptions.assetsDir.replaceAll('\\', '/')
  return path.posix.join(assetsDir, folder, `[name]${hash}${extension}`)
}

/** The variables that client code and the page can read. */
export function clientEnv(api: PluginAPI): Record<string, string> {
  // Read from `process.env`, where a config file or plugin may have added some.
  const names = Object.keys(process.env).filter((name) => name.startsWith(CLIENT_PREFIX))
  return {
    ...Object.fromEntries(names.sort().map((name) => [name, process.env[name] ?? ''])),
    NODE_ENV: api.context.env.NODE_ENV?.value ?? 'production',
    BASE_URL: baseUrl(api),
  }
}

function entries(api: PluginAPI): string[] {
  const { entry = findEntry(api, ['main', 'index']) ?? './src/main' } = api.projectOptions
  return [entry].flat().map((item) => toRequest(api, item))
}

function definitions(api: PluginAPI): Record<string, unknown> {
  const { mode, isProduction } = api.context
  const quoted = Object.entries(clientEnv(api)).map(([key, value]) => [key, JSON.stringify(value)])
  const env = Object.fromEntries(quoted) as Record<string, string>
  return {
    'process.env': env,
    'import.meta.env': {
      ...env,
      MODE: JSON.stringify(mode),
      DEV: !isProduction,
      PROD: isProduction,
    },
    ...api.projectOptions.define,
  }
}

function devtool({ projectOptions: { sourceMap }, context }: PluginAPI): string | false {
  if (typeof sourceMap === 'string') return sourceMap
  if (!(sourceMap ?? !context.isProduction)) return false
  return context.isProduction ? 'source-map' : 'cheap-module-source-map'
}

/** The `app` task: its entry, output, `define` values and chunk splitting. */
export const appPlugin: ServicePlugin = (api, options) => {
  api.registerTask(TASK.APP, (config) => {
    const { root, isProduction, pkg } = api.context
    const base = baseUrl(api)
    config
      .mode(isProduction ? 'production' : 'development')
      .context(root)
      .set('target', ['web', `es${ecmaVersion(browserTargets(api))}`])
      .set('devtool', devtool(api))
      .set('infrastructureLogging', { level: 'warn' })
    config.entry(ENTRY.APP).merge(entries(api))
    config.output
      .path(api.resolve(options.outputDir))
      .publicPath(base === './' ? 'auto' : base)
      .filename(outputName(api, 'js', '.js'))
      .chunkFilename(outputName(api, 'js', '.js'))
      .set('cssFilename', outputName(api, 'css', '.css'))
      .set('cssChunkFilename', outputName(api, 'css', '.css'))
      .set('assetModuleFilename', outputName(api, 'assets', '[ext]'))
      .set('uniqueName', pkg.name ?? 'app')
    // `build` has a size warning of its own.
    config.performance.hints(false)
    // NODE_ENV comes from the define plugin, which also knows `test`.
    config.optimization.set('nodeEnv', false)
    config.plugin(PLUGIN.DEFINE).use(pluginPath('define'), [definitions(api)])
    if (!isProduction) return
    const vendors = { name: 'vendors', test: /[\\/]node_modules[\\/]/, chunks: 'initial' }
    config.optimization.splitChunks({ cacheGroups: { vendors: { ...vendors, enforce: true } } })
  })
}
