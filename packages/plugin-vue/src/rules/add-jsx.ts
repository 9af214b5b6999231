import type { Chain } from '@tool/service'
import { IMPORT_SOURCE } from '../jsx/import-source.ts'
import { resolveOwn } from './resolve-own.ts'
import { transpile } from './transpile.ts'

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
