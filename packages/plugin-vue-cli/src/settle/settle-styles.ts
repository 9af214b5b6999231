import { ownPath, type Settings } from '@tool/compat'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { CLASS_NAMES, EXTRACT_LOADER } from '../chain/shape-styles.ts'
import { withThreads } from '../sass/with-threads.ts'
import { MiniCssExtractPlugin } from '../stand-ins/placeholder.ts'
import type { VueProject } from '../vue-project.ts'
import { preprocessorOptions } from './preprocessor-options.ts'
import { listRules, loaderPackage, usesOf, type Rule, type Use } from './rules.ts'
import { finalizeResources } from './settle-resources.ts'
import { useCssLoader } from './use-css-loader.ts'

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
