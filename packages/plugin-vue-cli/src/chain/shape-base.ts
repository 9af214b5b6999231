import path from 'node:path'
import { ownPath, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { Placeholder, TerserPlugin } from '../stand-ins/placeholder.ts'
import type { VueProject } from '../vue-project.ts'

/** The variables that client code and pages can read. */
export function clientEnv({ api, options }: VueProject): Record<string, string> {
  const names = Object.keys(process.env).filter((name) => /^(VUE|TOOL)_APP_|^NODE_ENV$/.test(name))
  const base = api.projectOptions.publicPath.replace(/[^/]$/, '$&/')
  const isRelative = /^(\.\/|auto\/)?$/.test(base) || options.publicPath === 'auto'
  const served = new URL(base, 'http://localhost').pathname
  return {
    ...Object.fromEntries(names.sort().map((name) => [name, process.env[name] ?? ''])),
    BASE_URL: isRelative ? '' : api.context.command === 'serve' ? served : base,
  }
}

/** The pattern for one kind of output file. */
export function outputName({ api, options }: VueProject, folder: string, end: string): string {
  const isAsset = end.includes('[ext]')
  const isHashed = options.filenameHashing && (isAsset || api.context.isProduction)
  const name = `[name]${isHashed ? '.[contenthash:8]' : ''}${end}`
  return path.posix.join(api.projectOptions.assetsDir, folder, name)
}

function shapeResolving(config: Chain, { api, options, vueVersion }: VueProject): void {
  const { alias, extensions, modules } = config.resolve
  alias.set('@', api.projectOptions.alias['@'] ? (alias.get('@') as string) : api.resolve('src'))
  extensions.delete('.json').delete('.wasm').add('.json').add('.wasm')
  // With a jsconfig's `baseUrl` here, `require.context` would list every file twice.
  modules.clear().add('node_modules').add(api.resolve('node_modules'))
  config.resolveLoader.modules.add('node_modules').add(api.resolve('node_modules'))
  if (!options.runtimeCompiler) return
  alias.set('vue$', `vue/dist/vue.${vueVersion.startsWith('2.') ? 'esm' : 'esm-bundler'}.js`)
}

function shapeOutput(config: Chain, vue: VueProject): void {
  const scripts = outputName(vue, 'js', '.js')
  config.output.filename(scripts).chunkFilename(scripts)
  if (process.env.NODE_ENV === 'test') return
  const test = /[\\/]node_modules[\\/]/
  const vendors = { name: 'chunk-vendors', test, priority: -10, chunks: 'initial' }
  const common = { name: 'chunk-common', minChunks: 2, priority: -20, chunks: 'initial' }
  config.optimization.splitChunks({
    cacheGroups: {
      [vue.cliVersion < 5 ? 'vendors' : 'defaultVendors']: vendors,
      common: { ...common, reuseExistingChunk: true },
    },
  })
}

function shapePlugins(config: Chain, vue: VueProject): void {
  const { api, cliVersion, options } = vue
  const quoted = Object.entries(clientEnv(vue)).map(
    ([key, text]) => [key, JSON.stringify(text)] as const,
  )
  const flags: Settings = {}
  config.plugin('define').tap(([given]: Settings[]) => {
    const definitions = { ...given }
    for (const key of Object.keys(definitions).filter((name) => name.startsWith('__VUE_'))) {
      flags[key] = definitions[key]
      delete definitions[key]
    }
    const env = { ...(definitions['process.env'] as object), ...Object.fromEntries(quoted) }
    return [{ ...definitions, 'process.env': env }]
  })
  if (Object.keys(flags).length > 0) {
    config.plugin('feature-flags').use(config.plugin('define').get('plugin') as string, [flags])
  }

  const ofBuild = cliVersion < 5 ? ['named-chunks', 'hash-module-ids'] : []
  const ofRun = api.context.isProduction ? ofBuild : ['hmr', 'progress']
  for (const name of ['vue-loader', 'case-sensitive-paths', 'friendly-errors', ...ofRun]) {
    if (!config.plugins.has(name)) config.plugin(name).use(Placeholder, [{}])
  }
  if (options.terser?.minify && options.terser.minify !== 'terser') {
    vue.warn('"terser.minify" has no effect: SWC minifies the scripts.')
  }
  const terserOptions = { compress: {}, mangle: {}, ...options.terser?.terserOptions }
  config.optimization.minimizer('terser').use(TerserPlugin, [{ terserOptions }]).before('css')
}

/** Vue CLI's file names, variables, resolving and plugin names. */
export function shapeBase(config: Chain, vue: VueProject): void {
  const { api, options } = vue
  if (api.context.isProduction && api.projectOptions.sourceMap === undefined) {
    config.devtool(options.productionSourceMap ? 'source-map' : false)
  }
  // Vue CLI only warned of a missing export.
  if (api.context.pkg.vueCli) {
    const parser = config.module.get('parser') as { javascript?: object }
    const presence = { exportsPresence: 'warn', importExportsPresence: 'warn' }
    config.module.set('parser', {
      ...parser,
      javascript: { ...parser.javascript, ...presence },
    })
  }
  const pug = config.module.rule('pug').test(/\.pug$/)
  pug.oneOf('pug-vue').resourceQuery(/vue/).use('pug-plain-loader').loader('pug-plain-loader')
  const template = pug.oneOf('pug-template')
  template.use('raw').loader('raw-loader').end().use('pug-plain-loader').loader('pug-plain-loader')
  for (const name of ['css-loader', 'postcss-loader', 'vue-style-loader']) {
    config.resolveLoader.alias.set(name, ownPath(name))
  }
  shapeResolving(config, vue)
  if (api.context.args.target !== 'lib') shapeOutput(config, vue)
  shapePlugins(config, vue)
}

const FOLDERS = { svg: 'img', images: 'img', media: 'media', fonts: 'fonts' }

/** The asset rules: asset modules in version 5, and `url-loader` or `file-loader` before. */
export function shapeAssets({ module }: Chain, vue: VueProject): void {
  for (const [name, folder] of Object.entries(FOLDERS)) {
    const rule = module.rule(name)
    // A library inlines its assets.
    if (rule.get('type') === 'asset/inline') continue
    rule.delete('parser')
    const use = rule.use.bind(rule)
    const loader = name === 'svg' ? 'file-loader' : 'url-loader'
    const addLoader = (): void => {
      rule.delete('type').delete('generator')
      const file = { loader: 'file-loader', options: { name: outputName(vue, folder, '.[ext]') } }
      use(loader).merge(
        name === 'svg' ? file : { loader, options: { limit: 4096, fallback: file } },
      )
    }
    if (vue.cliVersion < 5) {
      addLoader()
      continue
    }
    rule.set('type', name === 'svg' ? 'asset/resource' : 'asset')
    rule.set('generator', { filename: outputName(vue, folder, '[ext]') })
    // The loader is added on demand, for plugins that were written for version 4.
    rule.use = (wanted) => {
      if (wanted === loader && !rule.uses.has(loader)) addLoader()
      return use(wanted)
    }
  }
}
