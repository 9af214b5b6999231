import { createRequire } from 'node:module'
import path from 'node:path'
import type { Chain } from '@tool/service'
import { IMPORT_SOURCE } from '../jsx/import-source.ts'
import { ANY_STYLE, INLINE_STYLE, MODULE_STYLE } from '../style-queries.ts'

/** Finds a built file of this package, or one of its dependencies. */
export const resolveOwn: (request: string) => string = createRequire(import.meta.url).resolve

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

type Rule = ReturnType<Chain['module']['rule']>

/** Has a rule compile its files for the project's browsers. */
function transpile(config: Chain, rule: Rule, isModule: boolean): void {
  const swc = config.module.rules.get('js')?.uses.get('swc')
  if (!swc) return
  const { env } = swc.get('options') as { env?: object }
  rule
    .use('swc')
    .loader(swc.get('loader') as string)
    .options({ isModule, env })
}

interface SwcOptions {
  jsc?: { transform?: { react?: { importSource?: string } } }
}

function withVueJsx(options: SwcOptions): SwcOptions {
  const transform = options.jsc?.transform
  if ((transform?.react?.importSource ?? 'vue') !== 'vue') return options
  const react = { ...transform?.react, importSource: IMPORT_SOURCE, throwIfNamespace: false }
  return { ...options, jsc: { ...options.jsc, transform: { ...transform, react } } }
}

/** JSX and TSX through SWC, with a small runtime for slots and directives. */
export function addJsx(config: Chain, vue2: boolean, isBefore27: boolean): void {
  for (const name of ['js', 'ts', 'tsx']) {
    config.module.rules.get(name)?.uses.get('swc')?.tap(withVueJsx)
  }

  // The loader ignores the file. It is one of Vue's, so that the runtime imports the same Vue.
  const standIn = `vue/dist/vue.runtime.${vue2 ? 'esm' : 'esm-bundler'}.js?jsx-runtime`
  for (const entry of ['', '/jsx-runtime', '/jsx-dev-runtime']) {
    config.resolve.alias.set(`${IMPORT_SOURCE}${entry}$`, standIn)
  }
  const runtime = config.module
    .rule('vue-jsx-runtime')
    .resourceQuery(/^\?jsx-runtime$/)
    .type('javascript/auto')
  transpile(config, runtime, true)
  runtime
    .use('vue-jsx-runtime')
    .loader(resolveOwn('./vue-jsx-runtime-loader.cjs'))
    .options(isBefore27 ? { vue2, lacksH: true } : { vue2 })

  config.module
    .rule('vue-jsx-model')
    .test(/\.[jt]sx$/)
    .post()
    .use('vue-jsx-model')
    .loader(resolveOwn('./vue-jsx-model-loader.cjs'))
}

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
