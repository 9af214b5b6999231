import nodePath from 'node:path'
import { installedVersion, ownModule, ownPath, quietSass, type Settings } from '@tool/compat'
import { lowest, startsBelow } from '@tool/compat/generator'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { CLASS_NAMES, EXTRACT_LOADER } from '../chain/shape-styles.ts'
import { withThreads } from '../sass/with-threads.ts'
import { MiniCssExtractPlugin } from '../stand-ins/placeholder.ts'
import type { PluginClass, VueProject } from '../vue-project.ts'
import { listRules, loaderPackage, usesOf, type Rule, type Use } from './rules.ts'

type ExtractPlugin = PluginClass<Settings> & { loader: string }

/** The options of css-loader 1 to 6, as version 6 takes them. */
function upgrade(given: Settings, { cliVersion }: VueProject): Settings {
  const { localsConvention, camelCase, onlyLocals, minimize: _, modules, url, ...options } = given
  const convention =
    localsConvention ?? (camelCase === 'only' ? 'camelCaseOnly' : camelCase && 'camelCase')
  const { context, hashPrefix, auto, ...own } = isRecord(modules) ? modules : ({} as Settings)
  const renamed = Object.entries({
    auto,
    exportLocalsConvention: convention || undefined,
    exportOnlyLocals: onlyLocals,
    localIdentContext: context,
    localIdentHashSalt: hashPrefix,
  }).filter(([, value]) => value !== undefined)
  if (url !== undefined) options.url = typeof url === 'function' ? { filter: url } : url
  if (modules) return { ...options, modules: { ...own, ...Object.fromEntries(renamed) } }
  return cliVersion < 5 ? { ...options, modules: 'icss' } : options
}

/** Takes out the loader that scopes style blocks. It has to run before `css-loader`, not last. */
function takeScopingLoaders(config: RawConfig): Rule['use'] {
  const isScoping = (rule: Rule): boolean =>
    rule.enforce === 'post' &&
    usesOf(rule).some(({ loader }) => /style-?(post)?-?loader/i.test(loader))
  const rule = listRules(config).find(isScoping)
  const uses = rule?.use
  if (rule) Object.assign(rule, { use: [], oneOf: [] })
  return uses
}

/** Styles through `css-loader`, as Vue CLI had them. */
function useCssLoader(
  config: RawConfig,
  rules: Rule[],
  vue: VueProject,
  extractOptions: Settings | undefined,
): void {
  const { bundler } = vue.api
  const extractPlugin = (): ExtractPlugin =>
    bundler.name === 'rspack'
      ? (Reflect.get(bundler, 'CssExtractRspackPlugin') as ExtractPlugin)
      : ownModule('mini-css-extract-plugin')
  const scoping = takeScopingLoaders(config) ?? []
  for (const rule of rules) {
    rule.type = 'javascript/auto'
    rule.use = usesOf(rule).flatMap((use) => {
      if (use.loader === EXTRACT_LOADER) {
        const { hmr: _, reloadAll: __, ...options } = use.options ?? {}
        return { loader: extractPlugin().loader, options }
      }
      if (loaderPackage(use) !== 'css-loader') return use
      const options = upgrade(use.options ?? {}, vue)
      const cssLoader = { loader: ownPath('css-loader'), options }
      return rule.resourceQuery ? [cssLoader, ...scoping] : cssLoader
    })
  }
  config.experiments = { ...config.experiments, css: false }
  if (!extractOptions) return
  const filename = config.output?.cssFilename
  config.plugins?.push(new (extractPlugin())({ filename, ...extractOptions }))
}

/** The major version from which a loader has `additionalData`, and its compiler's options apart. */
const CHANGES = {
  sass: { additionalData: 9, nested: 8 },
  less: { additionalData: 7, nested: 6 },
  stylus: { additionalData: 4, nested: 4 },
}

const OF_LOADER = /^(implementation|sourceMap|webpackImporter|warnRuleAsWarning|api|lessLogAsW.*)$/

function sassOptions(given: Settings, options: Settings, root: string, major: number): Settings {
  const isOldSass = startsBelow(installedVersion(root, 'sass'), '1.45')
  const { fiber: _, indentedSyntax, syntax, includePaths = [], outputStyle, ...own } = given
  const rest = { ...quietSass(root), ...own }
  const isIndented = indentedSyntax === true || syntax === 'indented'
  // The modern interface takes no importers or functions that were written for the old one.
  if (major >= 16 && (isOldSass || rest.importer)) options.api = 'legacy'
  const isModern = String(options.api ?? (major >= 16 && 'modern')).startsWith('modern')
  if (!isModern) {
    const style = outputStyle === undefined ? {} : { outputStyle }
    return { ...rest, ...style, includePaths, ...(isIndented && { indentedSyntax: true }) }
  }
  return {
    ...rest,
    // The old interface also looked in the working folder.
    loadPaths: [rest.loadPaths ?? [], includePaths, root].flat(),
    ...(isIndented && { syntax: 'indented' }),
  }
}

/** The options that a project wrote for any version of a loader, as the installed one takes them. */
export function preprocessorOptions(
  language: keyof typeof CHANGES,
  given: Settings,
  root: string,
): Settings {
  const [major = 0] = lowest(installedVersion(root, `${language}-loader`)) ?? []
  const since = CHANGES[language]
  const key = `${language}Options`
  const { data, prependData, additionalData, [key]: nested, preferPathResolver: _, ...rest } = given
  if (typeof nested === 'function') return given
  const entries = Object.entries(rest)
  const options = Object.fromEntries(entries.filter(([name]) => OF_LOADER.test(name)))
  const loose = Object.fromEntries(entries.filter(([name]) => !OF_LOADER.test(name)))
  const merged = { ...loose, ...(isRecord(nested) && nested) }
  const compiler = language === 'sass' ? sassOptions(merged, options, root, major) : merged
  // Less 4 divides only within parentheses, which breaks what was written for Less 3.
  if (language === 'less' && Object.keys(loose).length > 0) compiler.math ??= 'always'

  const old = prependData ?? data
  if (major < since.additionalData) {
    const text = old ?? additionalData
    if (text !== undefined) options[major < since.nested ? 'data' : 'prependData'] = text
  } else if (typeof old === 'function') {
    const prepend = old as (context: unknown) => string
    options.additionalData = (source: string, context: unknown) => `${prepend(context)}\n${source}`
  } else if (old ?? additionalData) options.additionalData = old ?? additionalData
  return major < since.nested ? { ...compiler, ...options } : { ...options, [key]: compiler }
}

/** The loaders that put shared files before each stylesheet, and the option that lists them. */
const OPTIONS: Record<string, string> = {
  'style-resources-loader': 'patterns',
  'sass-resources-loader': 'resources',
}

// A class of one character escapes on Windows too, where a backslash separates folders.
const escapeGlob = (name: string): string => name.replace(/[[*?]|(?<=[!+@])\(/g, '[$&]')

/** A pattern in which the folders that it shares with the project's path match only themselves. */
export function withLiteralRoot(
  pattern: string,
  root: string,
  path: typeof nodePath = nodePath,
): string {
  if (escapeGlob(root) === root) return pattern
  const folders = root.split(path.sep)
  const parts = path.resolve(root, pattern).split(path.sep)
  const firstOwn = parts.findIndex((part, index) => part !== folders[index])
  return parts.map((part, index) => (index < firstOwn ? escapeGlob(part) : part)).join('/')
}

/** These loaders read a whole path as a glob, and find nothing below a folder such as `[1]`. */
function finalizeResources(use: Use, root: string): void {
  const name = loaderPackage(use)
  const key = Object.hasOwn(OPTIONS, name) && OPTIONS[name]
  if (!key || use.options?.[key] === undefined) return
  const patterns = [use.options[key]]
    .flat()
    .map((pattern: unknown) =>
      typeof pattern === 'string' ? withLiteralRoot(pattern, root) : pattern,
    )
  use.options = { ...use.options, [key]: patterns }
}

const isCssLoader = (use: Use): boolean => loaderPackage(use) === 'css-loader'

/** Whether the engine's own CSS does all that this rule's `css-loader` is asked to. */
function isPlain(rule: Rule, { api }: VueProject): boolean {
  const [first, second] = usesOf(rule)
  if (!second || !isCssLoader(second)) return false
  const { sourceMap: _, importLoaders: __, modules, ...others } = second.options ?? {}
  const isDefault = !modules || JSON.stringify(modules) === `{"localIdentName":"${CLASS_NAMES}"}`
  const isInjected = loaderPackage(first) === 'vue-style-loader' && !first?.options?.shadowMode
  const isExtracted = first?.loader === EXTRACT_LOADER && !first.options?.publicPath
  // Under `serve` it makes no difference whether styles come in a file.
  const isLoaded = isExtracted || (isInjected && api.context.command === 'serve')
  return isLoaded && isDefault && Object.keys(others).length === 0
}

/** With no options of its own, the loader runs only if the project has a PostCSS config. */
function finalizePostcss(use: Use, { postcssLoader }: ServiceParts): Use[] {
  const { sourceMap, ident: _, exec: __, config, postcssOptions, ...loose } = use.options ?? {}
  if (!config && !postcssOptions && Object.keys(loose).length === 0) {
    return postcssLoader ? [{ loader: postcssLoader }] : []
  }
  const { plugins, implementation, ...rest } = loose
  // Version 3 of the loader read no config file once it had been given plugins.
  const fromLoose = (context: unknown): Settings => ({
    ...rest,
    config: isRecord(config) ? (config.path ?? true) : !plugins,
    plugins:
      typeof plugins === 'function' ? (plugins as (x: unknown) => unknown)(context) : plugins,
  })
  const options = { sourceMap, implementation, postcssOptions: postcssOptions ?? fromLoose }
  return [{ loader: ownPath('postcss-loader'), options }]
}

function finalizeUse(use: Use, vue: VueProject, parts: ServiceParts): Use[] {
  const [, language] = /^(postcss|sass|less|stylus)-loader$/.exec(loaderPackage(use)) ?? []
  const { root } = vue.api.context
  finalizeResources(use, root)
  if (!language) return [use]
  if (language === 'postcss') return finalizePostcss(use, parts)
  use.options = preprocessorOptions(language as 'sass', use.options ?? {}, root)
  if (language !== 'sass') return [use]
  use.options = withThreads(use.options, root)
  return [use, { loader: ownPath('./deep-loader.cjs') }]
}

function useNativeCss(config: RawConfig, rules: Rule[], vue: VueProject, names: Settings): void {
  for (const rule of rules) {
    const [, cssLoader, ...others] = usesOf(rule)
    rule.use = others
    // Version 4 read `:export` in any stylesheet.
    const plain = vue.cliVersion < 5 && !rule.resourceQuery ? 'css/global' : 'css'
    rule.type = cssLoader?.options?.modules ? 'css/module' : plain
  }
  const module = config.module as Record<'parser' | 'generator', Record<string, object>>
  const localIdentName = CLASS_NAMES.replace('base64:', '')
  module.generator['css/module'] = { ...module.generator['css/module'], localIdentName }
  module.parser['css/global'] = { ...module.parser['css/module'] }
  const { filename: cssFilename, chunkFilename: cssChunkFilename } = names
  if (cssFilename) Object.assign(config.output ?? {}, { cssFilename, cssChunkFilename })
}

/** Leaves styles to the engine, unless the project has asked something of the loaders. */
export function finalizeStyles(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const rules = listRules(config).filter((rule) => usesOf(rule).some(isCssLoader))
  const isNative = rules.every((rule) => isPlain(rule, vue))
  const addresses = {
    loader: ownPath('./address-loader.cjs'),
    options: { keepsRootPaths: vue.cliVersion < 5 },
  }
  for (const rule of listRules(config).filter((one) => usesOf(one).length > 0)) {
    rule.use = usesOf(rule).flatMap((use) =>
      isCssLoader(use) ? [use, addresses] : finalizeUse(use, vue, parts),
    )
  }
  const extract = config.plugins?.find((plugin) => plugin instanceof MiniCssExtractPlugin)
  if (isNative) useNativeCss(config, rules, vue, extract?.options ?? {})
  else useCssLoader(config, rules, vue, extract?.options)
}
