import path from 'node:path'
import {
  addNodeModules,
  checkTemplates,
  mergeConfig,
  needsWebpack,
  ownModule,
  ownPath,
  translateTerser,
  upgradeDevServer,
  upgradeWebpack4,
  type Settings,
} from '@tool/compat'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { devServerOptions } from '../serve/dev-server-options.ts'
import { vueLoaderStandIn } from '../stand-ins/alias-modules.ts'
import { TerserPlugin } from '../stand-ins/placeholder.ts'
import type { PluginClass, VueProject } from '../vue-project.ts'
import { finalizeStyles } from './finalize-styles.ts'
import { listRules, loaderPackage, spellOutLoaders, usesOf, type Rule, type Use } from './rules.ts'

const KNOWN = /^(limit|fallback|name|outputPath|publicPath|esModule|emitFile|mimetype)$/

function toGenerator({ name, outputPath, publicPath, emitFile }: Settings): Settings {
  const pattern = (typeof name === 'string' ? name : '[contenthash].[ext]')
    .replace('.[ext]', '[ext]')
    .replace(/\[(?:\w+:)?(?:content)?hash(?::[a-z]\w*)?(:\d+)?\]/g, '[contenthash$1]')
  const folder = typeof outputPath === 'string' ? outputPath : ''
  // With a `publicPath` of its own, the loader left `outputPath` out of the address.
  const place =
    typeof publicPath === 'string'
      ? { filename: pattern, outputPath: folder, publicPath: publicPath.replace(/[^/]$/, '$&/') }
      : { filename: path.posix.join(folder, pattern).replace(/^\/+/, '') }
  return { ...place, ...(emitFile === false && { emit: false }) }
}

function adaptSprites(use: Use): void {
  if (use.options?.extract) {
    throw needsWebpack('The "extract" option of svg-sprite-loader', 'Take the option out')
  }
  use.loader = ownPath('./sprite-loader.cjs')
}

/** Turns `url-loader`, `file-loader` and `raw-loader` into the asset modules that replaced them. */
export function finalizeAssets(rule: Rule, vue: VueProject): void {
  const [first, ...others] = usesOf(rule)
  const name = loaderPackage(first)
  if (first && name === 'svg-sprite-loader' && vue.api.bundler.name === 'rspack')
    adaptSprites(first)
  if (!/^(url|file|raw)-loader$/.test(name)) return
  const { fallback, ...own } = first?.options ?? {}
  const options = { ...(isRecord(fallback) && (fallback.options as Settings)), ...own }
  for (const [key, value] of Object.entries(options)) {
    if (KNOWN.test(key) && typeof value !== 'function') continue
    vue.warn(`The option "${key}" of ${name} has no effect. Set the rule's "generator" instead.`)
  }
  rule.use = others
  const { limit = true } = options
  if (name === 'raw-loader') rule.type = 'asset/source'
  else if (name === 'url-loader' && limit === true) rule.type = 'asset/inline'
  else {
    const maxSize = name === 'url-loader' ? Number(limit) : 0
    rule.type = maxSize > 0 ? 'asset' : 'asset/resource'
    rule.generator = toGenerator(options)
    if (maxSize > 0) rule.parser = { dataUrlCondition: { maxSize } }
  }
}

const FOR_COMPILER = ['compiler', 'compilerOptions', 'transformAssetUrls', 'transpileOptions']
const NEEDLESS = /^(cacheDirectory|cacheIdentifier|prettify|productionMode|hotApi|hotReload)$/

function matches(test: unknown, file: string): boolean {
  if (Array.isArray(test)) return test.some((one) => matches(one, file))
  if (typeof test === 'function') return Boolean((test as (file: string) => unknown)(file))
  return test instanceof RegExp ? file.search(test) >= 0 : file.startsWith(String(test))
}

/** Each block is read from its file again, so the loaders that prepare the file run for it too. */
function forBlocks({ test, include, exclude }: Rule, use: Use[]): Rule {
  // Rules see a block as App.vue.js or App.vue.0.css. A rule that matches that name runs on the
  // block anyway.
  const isBlock = (name: string): boolean =>
    matches(test, name.replace(/(\.\d+)?\.\w+$/, '')) && !matches(test, name)
  const resourceQuery = { and: [/^\?vue&type=/], not: /&src=true/ }
  return { resourceQuery, rules: [{ test: isBlock, include, exclude, enforce: 'pre', use }] }
}

/** Whether a rule that has no vue-loader changes components before that loader reads them. */
const prepares = (rule: Rule, isLater: boolean): boolean =>
  rule.test instanceof RegExp &&
  matches(rule.test, '/App.vue') &&
  !rule.resourceQuery &&
  (rule.enforce ? rule.enforce === 'pre' : isLater)

/** Gives what was meant for vue-loader to the Vue plugin's loaders. */
function finalizeComponents(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const rules = listRules(config)
  const blockLoader = rules.flatMap(usesOf).find(({ loader }) => /vue2-block-loader/.test(loader))
  const isVueLoader = (use: Use): boolean =>
    [parts.vueLoader, vueLoaderStandIn()].includes(use.loader) ||
    /^(@vue\/)?vue-loader(-v\d+)?$/.test(loaderPackage(use))
  const first = rules.findIndex((rule) => usesOf(rule).some(isVueLoader))
  const preparing: [Rule, Use[]][] = []

  for (const [index, rule] of rules.entries()) {
    const uses = usesOf(rule)
    const use = uses.find(isVueLoader)
    if (!use) {
      const changing = uses.filter(({ loader }) => !/eslint-loader/.test(loader))
      if (prepares(rule, index > first)) preparing.push([rule, changing])
      continue
    }
    const given = use.options ?? {}
    use.loader = parts.vueLoader
    use.options = { ...given, ...parts.vueOptions }
    if (!blockLoader) continue

    // Vuetify's plugin knows the loader by this.
    if (String(rule.test).includes('vue')) use.ident = 'vue-loader-options'
    for (const [key, value] of Object.entries(given)) {
      if (FOR_COMPILER.includes(key)) blockLoader.options = { ...blockLoader.options, [key]: value }
      else if (!NEEDLESS.test(key)) vue.warn(`The option "${key}" of vue-loader has no effect.`)
    }
    const parent = rules.find(({ oneOf }) => oneOf?.includes(rule))
    const files = { ...parent, ...rule }
    if (files.test) preparing.push([files, uses.slice(uses.indexOf(use) + 1)])
  }
  if (!blockLoader) return
  // Vue 2's compiler runs Pug itself, and takes the variables among the options.
  const pug = rules
    .flatMap(usesOf)
    .find((use) => loaderPackage(use) === 'pug-plain-loader')?.options
  if (pug)
    blockLoader.options = { ...blockLoader.options, pug: { ...(pug.data as object), ...pug } }
  for (const [rule, uses] of preparing) {
    if (uses.length > 0) config.module?.rules?.push(forBlocks(rule, uses))
  }
}

/** Puts the service's minifier in the place of Terser, with the options that every copy was given. */
function finalizeMinifier(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const { optimization = {}, plugins = [] } = config
  const minimizers = optimization.minimizer ?? []
  const isTerser = (plugin: unknown): plugin is TerserPlugin => plugin instanceof TerserPlugin
  const tersers = [...minimizers, ...plugins].filter(isTerser)
  if (tersers.length === 0 || !parts.minifier) return
  const translated = tersers.flatMap(({ options }) =>
    [options.terserOptions, options.minimizer.options].map((terserOptions) =>
      translateTerser({ ...options, terserOptions }),
    ),
  )
  const dropped = [...new Set(translated.flatMap((one) => one.dropped))]
  if (dropped.length > 0 && vue.api.context.isProduction) {
    vue.warn(`These Terser options have no effect, as SWC minifies: ${dropped.join(', ')}.`)
  }
  const minimizerOptions = translated.reduce(
    (all, { options }) => mergeConfig(all, options),
    parts.minifier.options,
  )
  const Minifier = ownModule<PluginClass<object>>(parts.minifier.path)
  const others = minimizers.filter((plugin) => !isTerser(plugin))
  optimization.minimizer = [new Minifier({ minimizerOptions }), ...others]
}

/** Turns a finished config in Vue CLI's terms into one that the engines run, and run fast. */
export function finalizeConfig(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const settings = config as Settings
  const { root, command, args } = vue.api.context
  upgradeWebpack4(settings)
  const { output = {} } = config
  // Stylesheets are in a subfolder, so their URLs would break with an empty public path.
  if (!output.library && /^(\.\/)?$/.test(String(output.publicPath))) output.publicPath = 'auto'
  checkTemplates(config, root)
  for (const rule of listRules(config)) {
    if (rule.realResource && vue.api.bundler.name === 'rspack') {
      throw needsWebpack('A rule with "realResource"', 'Write "resource" in its place')
    }
    spellOutLoaders(rule)
    finalizeAssets(rule, vue)
  }
  finalizeComponents(config, vue, parts)
  finalizeStyles(config, vue, parts)
  finalizeMinifier(config, vue, parts)
  addNodeModules(config, vue.api, vue.cliVersion < 5 ? { process: 'mock' } : undefined)
  // Rspack's cache on disk is another one, with other options.
  if (vue.api.bundler.name === 'rspack' && isRecord(config.cache)) {
    if (config.cache.type === 'filesystem') delete config.cache
  }
  const devServer = mergeConfig((settings.devServer ?? {}) as Settings, vue.options.devServer)
  delete settings.devServer
  if (command === 'serve') settings.devServer = devServerOptions(devServer, vue)
  // The trial of `tool adopt` is a dry run, and lists what has no effect.
  else if (args.dryRun) upgradeDevServer(devServer, root, vue.warn)
}
