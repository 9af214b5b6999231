import type { ServicePlugin } from '@tool/service'
import { findVue } from './find-vue.ts'
import { addJsx } from './rules/add-jsx.ts'
import { addVue2 } from './rules/add-vue2.ts'
import { addVue3 } from './rules/add-vue3.ts'
import { resolveOwn } from './rules/resolve-own.ts'

/** Compiles single-file components and JSX on both engines, for the Vue that is installed. */
const vuePlugin: ServicePlugin = async (api) => {
  const { dir, vue2, isBefore27 } = await findVue(api.context.root)
  // Service 1.0 lacks this method, and has these loaders on a list of its own.
  api.registerCacheableLoader?.([import.meta.dirname, 'rspack-vue-loader', 'vue-style-loader'])

  api.chainWebpack('app', (config) => {
    config.resolve.extensions.add('.vue')
    if (vue2) addVue2(config, dir, isBefore27)
    else addVue3(config)
    if (!api.hasPlugin('react')) addJsx(config, vue2, isBefore27)
    config.module
      .rule('vue-encoding')
      .test(/\.vue$/)
      .resourceQuery(/^$/)
      .post()
      .use('vue-encoding')
      .loader(resolveOwn('./vue-encoding-loader.cjs'))

    // A library with its own copy of Vue would not work inside an app.
    if (config.plugins.has('externals')) {
      config.plugin('externals').tap((args) => {
        const [options] = args as [{ packages: string[] }]
        return [{ ...options, packages: [...options.packages, 'vue'] }]
      })
    }
  })
}

export default vuePlugin
