import { ENTRY, PLUGIN, TASK } from '../chain/chain-names.ts'
import { pluginPath } from '../project/own-files.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import type { ServicePlugin } from '../types/plugin.ts'
import { baseUrl, clientEnv, outputName } from './addresses.ts'
import { browserTargets, ecmaVersion } from './browser-targets.ts'
import { findEntry, toRequest } from './find-entry.ts'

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

/** The `app` task: what goes in, where it comes out, and how it is split. */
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
