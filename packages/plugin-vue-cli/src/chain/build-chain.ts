import path from 'node:path'
import { minimizersOf, moduleFrom, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { Placeholder } from '../stand-ins/placeholder.ts'
import type { VueChainFunction, VueProject } from '../vue-project.ts'
import { shapeAssets, shapeBase } from './shape-base.ts'
import { FOR_PAGES, shapePages } from './shape-pages.ts'
import { shapeStyles } from './shape-styles.ts'

/** Offers cssnano's options where Vue CLI had them. Call the result once the chain is final. */
function shapeCssMinifier(config: Chain, vue: VueProject): () => void {
  const minifier = minimizersOf(config).get('css')
  const own: unknown = minifier?.get('plugin')
  const [{ minimizerOptions } = {}] = (minifier?.get('args') ?? []) as Settings[]
  const preset = () => ({ preset: ['default', {}] })
  minifier?.set('args', [{ minimizerOptions: { ...(minimizerOptions as object), ...preset() } }])
  if (vue.cliVersion < 5 && vue.api.context.isProduction) {
    config.plugin('optimize-css').use(Placeholder, [{ cssnanoOptions: preset() }])
  }

  function check(plugin: typeof minifier, key: string, name: string): void {
    const [{ [key]: options } = {}] = plugin.get('args') as Settings[]
    const given = isRecord(options) && options.preset
    if (!given || JSON.stringify(given) === JSON.stringify(preset().preset)) return
    vue.warn(`The cssnano options of "${name}" have no effect: Lightning CSS minifies the styles.`)
  }
  return () => {
    const old = config.plugins.get('optimize-css')
    if (old?.get('plugin') === Placeholder) check(old, 'cssnanoOptions', 'optimize-css')
    if (!minifier || minifier.get('plugin') !== own) return
    check(minifier, 'minimizerOptions', 'css')
    minifier.set('args', [{ minimizerOptions }])
  }
}

/** The service's parts that Vue CLI's names stand for. */
export interface ServiceParts {
  vueLoader: string
  vueOptions: object
  /** The loader that runs the project's PostCSS config, if it has one. */
  postcssLoader?: string
  minifier?: { path: string; options: object }
}

function takeParts(config: Chain): ServiceParts {
  const { module } = config
  const vueLoader = module.rule('vue').use('vue-loader')
  const minimizers = minimizersOf(config)
  const minifier = minimizers.has('js') ? minimizers.get('js') : undefined
  const [{ minimizerOptions: options = {} } = {}] = (minifier?.get('args') ?? []) as {
    minimizerOptions?: object
  }[]
  return {
    vueLoader: vueLoader.get('loader') as string,
    vueOptions: { ...(vueLoader.get('options') as object) },
    postcssLoader: module.rule('css').uses.get('postcss-loader')?.get('loader') as string,
    minifier: minifier && { path: minifier.get('plugin') as string, options },
  }
}

/** Gives the service's chain the shape of Vue CLI's, and runs the functions written for that. */
export function buildChain(
  config: Chain,
  vue: VueProject,
  { changes, hasPages }: { changes: VueChainFunction[]; hasPages: boolean },
): ServiceParts {
  const parts = takeParts(config)
  shapeBase(config, vue)
  const minimizers = minimizersOf(config)
  minimizers.delete('js')
  shapeAssets(config, vue)
  shapeStyles(config, vue)
  shapePages(config, vue)
  if (vue.vueVersion.startsWith('2.')) {
    config.module
      .rule('vue')
      .use('vue-loader')
      .tap((options) => ({ ...options, compilerOptions: { whitespace: 'condense' } }))
  }
  const argsOf = (name: string): string => JSON.stringify(config.plugins.get(name)?.get('args'))
  const copied = argsOf('copy')
  const finalizeCssMinifier = shapeCssMinifier(config, vue)
  const vuePlugin = config.plugin('vue-loader')
  const ownVuePlugin: unknown = vuePlugin.get('plugin')

  for (const change of changes) change(config)

  finalizeCssMinifier()
  if ((vuePlugin.get('plugin') as { isStandIn?: true }).isStandIn) {
    vuePlugin.set('plugin', ownVuePlugin)
  }
  // A plugin that is named by its package is the project's. The chain would look from its own folder.
  for (const plugin of [...config.plugins.values(), ...minimizers.values()]) {
    const name: unknown = plugin.get('plugin')
    if (typeof name !== 'string' || path.isAbsolute(name)) continue
    plugin.set('plugin', moduleFrom(vue.api.context.root, name))
  }
  // The dev server reads `public/` from disk, unless it is given other folders.
  const { static: folders, contentBase } = vue.options.devServer
  const isCopyNeedless =
    vue.api.context.command === 'serve' &&
    (folders ?? contentBase) === undefined &&
    copied === argsOf('copy')
  if (isCopyNeedless) config.plugins.delete('copy')
  for (const name of hasPages ? [] : Object.keys(config.plugins.entries())) {
    if (FOR_PAGES.test(name)) config.plugins.delete(name)
  }
  return parts
}
