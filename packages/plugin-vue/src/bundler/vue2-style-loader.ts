import { loadCompiler, type LoaderContext } from '../vue2/compiler.ts'

/** Applies `scoped` and `v-bind()` to a Vue 2.7 style block that is plain CSS by now. */
export default function vue2StyleLoader(this: LoaderContext, source: string, map?: object): void {
  const query = new URLSearchParams(this.resourceQuery)
  const result = loadCompiler(this).compileStyle({
    source,
    map,
    filename: this.resourcePath,
    id: `data-v-${query.get('id')}`,
    scoped: query.has('scoped'),
    isProd: this.mode === 'production',
  })
  if (result.errors.length > 0) throw result.errors[0]
  this.callback(null, result.code, result.map)
}
