import fs from 'node:fs'
import {
  addNodeModules,
  checkTemplates,
  minimizersOf,
  ownPath,
  requireIn,
  serviceFolder,
  translateTerser,
  upgradeWebpack4,
  type Compiler,
  type Settings,
} from '@tool/compat'
import { MINIMIZER, RULE, USE, type Chain, type PluginAPI, type RawConfig } from '@tool/service'
import { findPackageDir, isRecord } from '@tool/shared-utils'
import type { SwcFirstOptions } from '../loaders/swc-first.ts'
import { toSwcSettings } from './to-swc-settings.ts'

/** Old plugins add files as `{ source, size }`, which lacks the other methods of a source. */
class WrapPlainAssetsPlugin {
  apply({ hooks, webpack }: Compiler): void {
    hooks.emit.tap({ name: 'tool:plain-assets', stage: 10_000 }, ({ assets }) => {
      for (const [name, asset] of Object.entries(assets)) {
        if (!asset || typeof asset.buffer === 'function') continue
        assets[name] = new webpack.sources.RawSource(asset.source())
      }
    })
  }
}

const CSS = /^(Optimize-?Css-?Assets|Css-?Minimizer)/i
/** These only tune how the old minifiers run. */
const TUNING = ['cache', 'parallel', 'sourceMap', 'extractComments']
const HARMLESS = ['extractComments', 'ecma', 'format.beautify']

const hasOnly = (value: unknown, keys: string[]): boolean =>
  !isRecord(value) || Object.keys(value).every((key) => keys.includes(key))

/** SWC's options for those of terser-webpack-plugin, unless they ask for what it may lack. */
function toSwcOptions(plugin: Settings): Settings | undefined {
  const { options, dropped } = translateTerser(plugin)
  if (!dropped.every((name) => HARMLESS.includes(name))) return undefined
  return { ecma: 5, ...options, format: { comments: 'some', ...(options.format as Settings) } }
}

/** Terser and cssnano take most of an old build's time, and their old plugins fail on Rspack. */
export function swapMinifiers(chain: Chain, app: Chain): void {
  for (const minimizer of minimizersOf(chain)?.values() ?? []) {
    const { name = '' } = Object(minimizer.get('plugin')) as { name?: string }
    const [options = {}] = (minimizer.get('args') ?? []) as Settings[]
    const isCss =
      CSS.test(name) && hasOnly(options, [...TUNING, 'cssProcessorOptions', 'minimizerOptions'])
    const swcOptions = name === 'TerserPlugin' ? toSwcOptions(options) : undefined
    const ours = minimizersOf(app)?.get(isCss ? MINIMIZER.CSS : MINIMIZER.JS)
    if (!ours || (!isCss && !swcOptions)) continue
    // Old stylesheets hold hacks for old browsers, which cssnano let through.
    const minimizerOptions = swcOptions ?? { targets: ['ie 11'], errorRecovery: true }
    minimizer.set('plugin', ours.get('plugin')).set('args', [{ minimizerOptions }])
  }
}

const loaderPath = (name: string): string => ownPath(`./loaders/${name}.cjs`)
const isLoader = (loader: unknown, name: string): boolean =>
  String(loader).split(/[\\/]/).includes(name)

const hasConfig = ({ context: { root, pkg } }: PluginAPI, key: string, file: RegExp): boolean =>
  pkg[key] !== undefined || fs.readdirSync(root).some((name) => file.test(name))

/** As with Babel, a project that names no browsers gets ES5. */
function projectTargets(api: PluginAPI, app: Chain): unknown {
  if (!hasConfig(api, 'browserslist', /^\.?browserslist(rc)?$/)) return { ie: '9' }
  const options = app.module.rules.get(RULE.JS)?.uses.get(USE.SWC)?.get('options') as Settings
  return (options?.env as Settings | undefined)?.targets ?? { ie: '9' }
}

/** Lets SWC do the work of a Babel that only lowers syntax, and fits ts-loader to Rspack. */
export function swapLoaders(api: PluginAPI, chain: Chain, app: Chain): void {
  const hasBabelFile = hasConfig(api, 'babel', /^(\.babelrc|babel\.config\.)/)
  for (const rule of chain.module.rules.values()) {
    for (const use of rule.uses.values()) {
      const loader = use.get('loader') as string
      if (isLoader(loader, 'ts-loader') && api.bundler.name === 'rspack') {
        rule.use('module-errors').loader(loaderPath('module-errors'))
      }
      if (!isLoader(loader, 'babel-loader') || hasBabelFile) continue
      const babelOptions = (use.get('options') ?? {}) as Settings
      const settings = toSwcSettings(babelOptions)
      if (!settings) continue
      const options: SwcFirstOptions = {
        ...settings,
        targets: settings.targets ?? projectTargets(api, app),
        swc: findPackageDir('@swc/core', serviceFolder(api)) as string,
        babel: requireIn(api.context.root).resolve(loader),
        babelOptions,
      }
      use.loader(loaderPath('swc-first')).options({ ...options })
    }
  }
}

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
