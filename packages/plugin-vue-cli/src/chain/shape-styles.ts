import { ownPath, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { MiniCssExtractPlugin } from '../stand-ins/placeholder.ts'
import type { VueProject } from '../vue-project.ts'
import { outputName } from './shape-base.ts'

export const CLASS_NAMES = '[name]_[local]_[hash:base64:5]'

/** Stands for the engine's own loader that extracts stylesheets. */
export const EXTRACT_LOADER = 'mini-css-extract-plugin/dist/loader.js'

const LANGUAGES = {
  css: /\.css$/,
  postcss: /\.p(ost)?css$/,
  scss: /\.scss$/,
  sass: /\.sass$/,
  less: /\.less$/,
  stylus: /\.styl(us)?$/,
}

function cssLoaderOptions({ options: { css }, cliVersion }: VueProject, branch: string): Settings {
  const { modules, localIdentName, ...given } = css.loaderOptions.css ?? {}
  const isEverywhere = css.modules === true || css.requireModuleExtension === false
  const isModule = branch.endsWith('-modules') || (branch === 'normal' && isEverywhere)
  // From version 5, the option `modules.auto` can pick more files.
  const mayBeModule = cliVersion >= 5 && isRecord(modules) && modules.auto !== undefined
  const own = { localIdentName: localIdentName ?? CLASS_NAMES, ...(isRecord(modules) && modules) }
  return {
    sourceMap: css.sourceMap ?? false,
    importLoaders: 2,
    ...given,
    ...(isModule ? { modules: { ...own, auto: undefined } } : mayBeModule && { modules: own }),
  }
}

/**
 * Each language's rule, with Vue CLI's four branches and their loaders. Those that the engine's own
 * CSS can do without are taken out again once the config is final.
 */
export function shapeStyles(config: Chain, vue: VueProject): void {
  const { api, options } = vue
  const { extract = api.context.isProduction, sourceMap = false, loaderOptions } = options.css
  for (const [language, test] of Object.entries(LANGUAGES)) {
    const rule = config.module.rule(language)
    const name = /^s[ac]ss$/.test(language) ? 'sass-loader' : `${language}-loader`
    const own = language.endsWith('css') && language !== 'scss' ? undefined : rule.uses.get(name)
    const preprocessor = own && {
      loader: own.get('loader') as string,
      ...(own.get('options') as Settings),
    }
    const given = loaderOptions[language] ?? (language === 'scss' ? loaderOptions.sass : {})
    // What other plugins have added stays on the rule, where it applies to every branch.
    rule.uses.delete('postcss-loader').delete(name)
    rule.test(test).delete('type').set('sideEffects', true).set('dependency', { not: 'url' })
    rule.oneOf('vue-modules').resourceQuery(/[?&]module\b/)
    rule.oneOf('vue').resourceQuery(/\?vue/)
    rule.oneOf('normal-modules').test(/\.module\.\w+$/)

    for (const branch of ['vue-modules', 'vue', 'normal-modules', 'normal']) {
      const add = (use: string, loader: string, settings: Settings): void =>
        void rule.oneOf(branch).use(use).loader(loader).options(settings)
      if (extract) add('extract-css-loader', EXTRACT_LOADER, {})
      else add('vue-style-loader', ownPath('vue-style-loader'), { sourceMap })
      add('css-loader', ownPath('css-loader'), cssLoaderOptions(vue, branch))
      add('postcss-loader', ownPath('postcss-loader'), { sourceMap, ...loaderOptions.postcss })
      if (!preprocessor) continue
      const { loader, ...defaults } = preprocessor as Settings & { loader: string }
      const sassOptions = { ...(defaults.sassOptions as object), ...(given?.sassOptions as object) }
      add(name, loader, { ...defaults, ...given, ...(language === 'sass' && { sassOptions }) })
    }
  }

  const filename = outputName(vue, 'css', '.css')
  if (!extract) return
  const names = api.context.args.target === 'lib' ? {} : { filename, chunkFilename: filename }
  config
    .plugin('extract-css')
    .use(MiniCssExtractPlugin, [{ ...names, ...(isRecord(extract) && extract) }])
}
