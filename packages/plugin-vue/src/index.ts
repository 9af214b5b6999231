import { createRequire } from 'node:module'
import type { ServicePlugin } from '@tool/service'
import { findPackageDir, missingPackagesError } from '@tool/shared-utils'
import { INLINE_STYLE, MODULE_STYLE, ANY_STYLE } from './style-queries.ts'

const { resolve } = createRequire(import.meta.url)

/** Vue's compile-time switches, at Vue's own defaults. The config's `define` overrides them. */
const FEATURE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

/** Compiles Vue 3 single-file components on both engines. */
const vuePlugin: ServicePlugin = async (api) => {
  const { root } = api.context
  if (!findPackageDir('vue', root))
    throw await missingPackagesError(root, ['vue'], 'The Vue plugin')

  api.chainWebpack('app', (config) => {
    config.resolve.extensions.add('.vue')
    // Each block becomes a module such as App.vue.ts or App.vue.css, so the usual rules apply to it.
    config.module
      .rule('vue')
      .test(/\.vue$/)
      .use('vue-loader')
      .loader(resolve('rspack-vue-loader'))
      .options({ experimentalInlineMatchResource: true })

    config.module
      .rule('vue-style-lines')
      .resourceQuery(ANY_STYLE)
      .use('vue-style-lines')
      .loader(resolve('./style-lines-loader.cjs'))
    const styles = config.module.rule('vue-style').resourceQuery(ANY_STYLE).post()
    styles.use('vue-style-post').loader(resolve('rspack-vue-loader/dist/stylePostLoader.js'))
    styles.oneOf('inline').resourceQuery(INLINE_STYLE).set('type', 'asset/source')
    styles.oneOf('module').resourceQuery(MODULE_STYLE).set('type', 'css/module')

    config.module
      .rule('vue-prop-types')
      .resourceQuery(/^\?vue&type=(script|template)/)
      .post()
      .use('vue-prop-types')
      .loader(resolve('./prop-types-loader.cjs'))

    // The loader adds this helper to the bundle from node_modules, which the js rule passes over.
    const swc = config.module.rules.get('js')?.uses.get('swc')
    if (swc) {
      config.module
        .rule('vue-helper')
        .test(/vue-loader[\\/]dist[\\/]exportHelper\.js$/)
        .use('swc')
        .loader(swc.get('loader') as string)
        .options({ isModule: false, env: (swc.get('options') as { env?: object }).env })
    }

    // A library with its own copy of Vue would not work inside an app.
    if (config.plugins.has('externals')) {
      config.plugin('externals').tap((args) => {
        const [options] = args as [{ packages: string[] }]
        return [{ ...options, packages: [...options.packages, 'vue'] }]
      })
    }

    config.plugin('vue-loader').use(resolve('./vue-loader-plugin.cjs'))
    if (config.plugins.has('define')) {
      config
        .plugin('define')
        .tap(([definitions]) => [{ ...FEATURE_FLAGS, ...(definitions as object) }])
    }
  })
}

export default vuePlugin
