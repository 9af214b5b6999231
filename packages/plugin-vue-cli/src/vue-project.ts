import type { Compiler, Settings } from '@tool/compat'
import type { Chain, PluginAPI, RawConfig } from '@tool/service'

export type VueChainFunction = (config: Chain) => unknown

/** An object to merge in, or a function that changes the config or returns such an object. */
export type VueRawChange = RawConfig | ((config: RawConfig) => RawConfig | void)

export interface VueCssOptions {
  extract?: boolean | Settings
  sourceMap?: boolean
  /** Version 3's opposite of `requireModuleExtension`. */
  modules?: boolean
  requireModuleExtension?: boolean
  loaderOptions: Partial<Record<string, Settings>>
}

/** What `vue.config.js` holds, with Vue CLI's defaults filled in. */
export interface VueOptions {
  publicPath: string
  outputDir: string
  assetsDir: string
  indexPath: string
  filenameHashing: boolean
  runtimeCompiler: boolean
  transpileDependencies: boolean | (string | RegExp)[]
  productionSourceMap: boolean
  parallel: boolean | number
  pages?: PluginAPI['projectOptions']['pages']
  crossorigin?: '' | 'anonymous' | 'use-credentials'
  integrity: boolean
  css: VueCssOptions
  lintOnSave: boolean | 'default' | 'warning' | 'error'
  devServer: Settings
  terser?: { minify?: string; terserOptions?: Settings }
  pwa?: Settings
  pluginOptions?: Settings
  chainWebpack?: VueChainFunction
  configureWebpack?: VueRawChange
  [key: string]: unknown
}

/** The class of a bundler plugin. */
export type PluginClass<Options> = new (options: Options) => { apply(compiler: Compiler): void }

/** A project that was written for Vue CLI. */
export interface VueProject {
  api: PluginAPI
  /** Plugins may change these. They are read once all have run. */
  options: VueOptions
  /** The major version of the Vue CLI that the project had. */
  cliVersion: number
  /** The short names of the `@vue/cli-plugin-*` packages that it had, such as `babel`. */
  cliPlugins: string[]
  /** The installed Vue, such as `2.6.14`. */
  vueVersion: string
  /**
   * The function gets a chain with Vue CLI's names. Whatever no function changes goes back to the
   * service's faster counterpart. `api.chainWebpack` calls made by now see the service's own chain.
   */
  chainWebpack(change: VueChainFunction): void
  configureWebpack(change: VueRawChange): void
  /** Runs after every chain function, the user's too: the place to see what they changed. */
  afterChain(change: VueChainFunction): void
  /** Tells the user of something that is not honoured, once for each text. */
  warn: (text: string) => void
}
