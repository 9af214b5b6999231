import type { PluginAPI, RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { Callback, Values } from '../host/types.ts'
import { WrapPlainAssetsPlugin } from './wrap-plain-assets-plugin.ts'

/** They draw progress or mend webpack 4's watcher, both of which the service does by itself. */
const NEEDLESS = /^(SimpleProgress(Webpack)?Plugin|ProgressBarPlugin|WebpackBar\w*|TimeFixPlugin)$/
const OLD_CLIENT = /webpackHotDevClient|webpack-dev-server[\\/]client/

/** Keys of webpack 4, and what each becomes. */
const FORMER_KEYS: Record<'output' | 'optimization', Record<string, (value: unknown) => object>> = {
  output: {
    jsonpFunction: (value) => ({ chunkLoadingGlobal: value }),
    hotUpdateFunction: (value) => ({ hotUpdateGlobal: value }),
    jsonpScriptType: (value) => ({ scriptType: value }),
    futureEmitAssets: () => ({}),
  },
  optimization: {
    namedModules: (value) => (value ? { moduleIds: 'named' } : {}),
    namedChunks: (value) => (value ? { chunkIds: 'named' } : {}),
    hashedModuleIds: (value) => (value ? { moduleIds: 'deterministic' } : {}),
    noEmitOnErrors: (value) => ({ emitOnErrors: !value }),
    occurrenceOrder: () => ({}),
  },
}

function renameKeys(config: Values): void {
  for (const [section, former] of Object.entries(FORMER_KEYS)) {
    const given = config[section]
    if (!isRecord(given)) continue
    const parts = Object.entries(given).map(([key, item]) => former[key]?.(item) ?? { [key]: item })
    config[section] = Object.assign({}, ...parts)
  }
}

/** webpack 4's `node` also said which of Node's modules are left empty. */
function upgradeNode(config: RawConfig): void {
  if (!isRecord(config.node)) return
  const entries = Object.entries(config.node as Values)
  const empty = entries.filter(([, value]) => value === 'empty').map(([name]) => [name, false])
  const fallback = { ...Object.fromEntries(empty), ...config.resolve?.fallback } as object
  if (empty.length > 0) config.resolve = { ...config.resolve, fallback } as RawConfig['resolve']
  config.node = Object.fromEntries(entries.filter(([name]) => /^(global|__\w+)$/.test(name)))
}

/** webpack 4 took the words of a devtool in any order. */
function upgradeDevtool(devtool: string): string {
  if (!/source-?map/.test(devtool)) return devtool
  const order = ['inline', 'hidden', 'eval', 'nosources', 'cheap', 'module']
  const words = order.filter((word) => devtool.includes(word))
  if (!words.includes('cheap') && words.at(-1) === 'module') words.pop()
  return [...words, 'source-map', ...(devtool.endsWith('debugids') ? ['debugids'] : [])].join('-')
}

/** webpack 4 called a function with `(context, request, callback)`. */
function upgradeExternals(externals: unknown): unknown {
  if (Array.isArray(externals)) return externals.map(upgradeExternals)
  if (typeof externals !== 'function' || externals.length !== 3) return externals
  return ({ context, request }: Values, done: unknown) =>
    (externals as Callback)(context, request, done)
}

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
  renameKeys(config as Values)
  upgradeNode(config)
  if (api.bundler.name === 'rspack') followRequireAliases(config)
  config.externals &&= upgradeExternals(config.externals) as RawConfig['externals']
  config.context ??= api.context.root
  if (typeof config.devtool === 'string') config.devtool = upgradeDevtool(config.devtool)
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
