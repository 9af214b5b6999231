import type { Chain } from '@tool/service'
import { INLINE_STYLE, MODULE_STYLE, ANY_STYLE } from '../style-queries.ts'
import { resolveOwn } from './resolve-own.ts'
import { transpile } from './transpile.ts'

/** Vue's compile-time switches, at Vue's own defaults. The config's `define` overrides them. */
const FEATURE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

/** Single-file components of Vue 3. */
export function addVue3(config: Chain): void {
  // Each block becomes a module such as App.vue.ts or App.vue.css, so the usual rules apply to it.
  config.module
    .rule('vue')
    .test(/\.vue$/)
    .use('vue-loader')
    .loader(resolveOwn('rspack-vue-loader'))
    .options({ experimentalInlineMatchResource: true })

  config.module
    .rule('vue-style-lines')
    .resourceQuery(ANY_STYLE)
    .use('vue-style-lines')
    .loader(resolveOwn('./style-lines-loader.cjs'))
  const styles = config.module.rule('vue-style').resourceQuery(ANY_STYLE).post()
  styles.use('vue-style-post').loader(resolveOwn('rspack-vue-loader/dist/stylePostLoader.js'))
  styles.oneOf('inline').resourceQuery(INLINE_STYLE).set('type', 'asset/source')
  styles.oneOf('module').resourceQuery(MODULE_STYLE).set('type', 'css/module')

  config.module
    .rule('vue-prop-types')
    .resourceQuery(/^\?vue&type=(script|template)/)
    .post()
    .use('vue-prop-types')
    .loader(resolveOwn('./prop-types-loader.cjs'))

  // The loader adds this helper to the bundle from node_modules, which the js rule passes over.
  transpile(
    config,
    config.module.rule('vue-helper').test(/vue-loader[\\/]dist[\\/]exportHelper\.js$/),
    false,
  )

  config.plugin('vue-loader').use(resolveOwn('./vue-loader-plugin.cjs'))
  if (config.plugins.has('define')) {
    config
      .plugin('define')
      .tap(([definitions]) => [{ ...FEATURE_FLAGS, ...(definitions as object) }])
  }
}
