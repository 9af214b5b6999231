import { addNodeModules, checkTemplates, upgradeWebpack4, type Settings } from '@tool/compat'
import type { PluginAPI, RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { WrapPlainAssetsPlugin } from './wrap-plain-assets-plugin.ts'

/** They draw progress or mend webpack 4's watcher, both of which the service does by itself. */
const NEEDLESS = /^(SimpleProgress(Webpack)?Plugin|ProgressBarPlugin|WebpackBar\w*|TimeFixPlugin)$/
const OLD_CLIENT = /webpackHotDevClient|webpack-dev-server[\\/]client/

function withoutOldClient(entry: unknown): unknown {
  if (Array.isArray(entry)) return entry.filter((item) => !OLD_CLIENT.test(String(item)))
  if (!isRecord(entry)) return entry
  return Object.fromEntries(Object.entries(entry).map(([name, to]) => [name, withoutOldClient(to)]))
}

/** webpack follows `const load = require`, which is how moment finds its locales. */
function followRequireAliases(config: RawConfig): void {
  const parser = config.module?.parser
  const javascript = { requireAlias: true, ...parser?.javascript }
  config.module = { ...config.module, parser: { ...parser, javascript } }
}

/** Makes a config that was written for webpack 4 fit today's engines. */
export function upgradeConfig(config: RawConfig, api: PluginAPI): void {
  upgradeWebpack4(config as Settings)
  addNodeModules(config, api, {})
  checkTemplates(config, api.context.root)
  if (api.bundler.name === 'rspack') followRequireAliases(config)
  config.context ??= api.context.root
  if (config.entry) config.entry = withoutOldClient(config.entry) as RawConfig['entry']
  // The dev server adds the plugin for hot updates by itself.
  const isHot = api.context.command === 'serve'
  config.plugins &&= config.plugins.filter((plugin) => {
    const name = plugin ? plugin.constructor.name : ''
    return !NEEDLESS.test(name) && !(isHot && name === 'HotModuleReplacementPlugin')
  })
  if (api.context.command === 'build' && api.bundler.name === 'webpack') {
    config.plugins = [...(config.plugins ?? []), new WrapPlainAssetsPlugin()]
  }
}
