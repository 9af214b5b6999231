import { loadCompiler, type LoaderContext } from '../vue2/compiler.ts'

// The compiler crashes on a `:global` with no argument. This stand-in has the same length.
const HIDDEN = ':-globl'

/** Applies `scoped` and `v-bind()` to a Vue 2.7 style block that is plain CSS by now. */
export default function vue2StyleLoader(this: LoaderContext, source: string, map?: object): void {
  const query = new URLSearchParams(this.resourceQuery)
  const result = loadCompiler(this).compileStyle({
    source: source.replace(/:global(?![\w(-])/g, HIDDEN),
    map,
    filename: this.resourcePath,
    id: `data-v-${query.get('id')}`,
    scoped: query.has('scoped'),
    isProd: this.mode === 'production',
  })
  if (result.errors.length > 0) throw result.errors[0]
  this.callback(null, result.code.replaceAll(HIDDEN, ':global'), result.map)
}
