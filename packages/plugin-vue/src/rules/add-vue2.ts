import path from 'node:path'
import type { Chain } from '@tool/service'
import { ANY_STYLE, MODULE_STYLE } from '../style-queries.ts'
import { resolveOwn } from './resolve-own.ts'

/** Single-file components of Vue 2, which is installed in `vueDir`. */
export function addVue2(config: Chain, vueDir: string, isBefore27: boolean): void {
  const { alias } = config.resolve
  // Otherwise import and require() would each get a Vue of their own.
  if (!alias.has('vue') && !alias.has('vue$')) {
    alias.set('vue$', path.join(vueDir, 'dist/vue.runtime.esm.js'))
  }
  // Pinia uses this package, which takes Vue 3 for granted unless its install script has run.
  const demi = `vue-demi/lib/${isBefore27 ? 'v2' : 'v2.7'}/index.mjs`
  if (!alias.has('vue-demi')) alias.set('vue-demi$', demi)

  config.module
    .rule('vue')
    .test(/\.vue$/)
    .use('vue-loader')
    .loader(resolveOwn('./vue2-loader.cjs'))
    .options({ hotApi: resolveOwn('vue-hot-reload-api') })
  config.module
    .rule('vue-block')
    .resourceQuery(/^\?vue&type=/)
    .pre()
    .use('vue-block')
    .loader(resolveOwn('./vue2-block-loader.cjs'))
    .options({})

  const styles = config.module.rule('vue-style').resourceQuery(ANY_STYLE).post()
  styles.use('vue-style-post').loader(resolveOwn('./vue2-style-loader.cjs'))
  styles.oneOf('module').resourceQuery(MODULE_STYLE).set('type', 'css/module')
}
