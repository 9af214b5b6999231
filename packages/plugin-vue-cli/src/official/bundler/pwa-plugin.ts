import { putAsset } from '@tool/compat'
import type HtmlWebpackPlugin from 'html-webpack-plugin'
import type { Compiler } from 'webpack'
import { headTags, isUrl, THEME_COLOR, type PwaOptions } from '../pwa/head-tags.ts'

const NAME = 'PwaPlugin'

function manifestOf({ name, themeColor = THEME_COLOR, manifestOptions }: PwaOptions): object {
  const icons = ['', 'maskable'].flatMap((purpose) =>
    ['192x192', '512x512'].map((sizes) => ({
      src: `./img/icons/android-chrome-${purpose && `${purpose}-`}${sizes}.png`,
      sizes,
      type: 'image/png',
      ...(purpose && { purpose }),
    })),
  )
  const look = { theme_color: themeColor, background_color: '#000000', display: 'standalone' }
  return { name, short_name: name, start_url: '.', icons, ...look, ...manifestOptions }
}

/** Writes the web app manifest, and links it and the icons from each page. */
export default class PwaPlugin {
  readonly options: PwaOptions

  constructor(options: PwaOptions = {}) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { options } = this
    const { manifestPath = 'manifest.json' } = options
    const { Compilation } = compiler.webpack
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      // Hooks belong to one copy of the page plugin, so take them from those that are in use.
      const classes = compiler.options.plugins.map((plugin) => (plugin as object)?.constructor)
      for (const Html of new Set(classes as (typeof HtmlWebpackPlugin)[])) {
        if (Html?.name !== 'HtmlWebpackPlugin') continue
        const hooks = Html.getHooks(compilation)
        hooks.alterAssetTagGroups.tap(NAME, (page) => {
          page.headTags.push(...headTags(options, page.publicPath))
          return page
        })
        // Other browsers take the icons above in place of the template's.
        hooks.beforeEmit.tap(NAME, (page) => {
          const own = /<link rel="icon"(?![^>]*\btype="image\/(png|svg))[^>]+>/
          return { ...page, html: page.html.replace(own, '<!--[if IE]>$&<![endif]-->') }
        })
      }

      if (isUrl(manifestPath)) return
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        putAsset(compilation, manifestPath, JSON.stringify(manifestOf(options)))
      })
    })
  }
}
