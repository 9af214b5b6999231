import { loadCompiler, type Block, type Compiler, type LoaderContext } from '../vue2/compiler.ts'
import { readComponent, toError } from '../vue2/read-component.ts'

/** In production Vue checks no expressions, and a bad one fails later, at a place in its output. */
function compileTemplate(
  compiler: Compiler,
  options: object,
): ReturnType<Compiler['compileTemplate']> {
  try {
    return compiler.compileTemplate(options)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const msg = 'An expression in this template is not valid. Run serve to see which.'
    return { code: '', errors: [msg], tips: [] }
  }
}

/** In a language where indentation has a meaning, a block may still be indented as a whole. */
function contentOf({ content, lang = '' }: Block): string {
  if (!/^(pug|jade|sass|styl|stylus|ya?ml)$/.test(lang)) return content
  const indent = /^[ \t]*(?=\S)/m.exec(content)?.[0] ?? ''
  return content.replace(new RegExp(`^${indent}`, 'gm'), '')
}

/** Picks one block out of a Vue 2.7 component. The options go to Vue's template compiler. */
export default function vue2BlockLoader(
  this: LoaderContext<{ compilerOptions?: object; pug?: object }>,
  source: string,
): void {
  const query = new URLSearchParams(this.resourceQuery)
  const component = query.has('src') ? undefined : readComponent(this, source)
  const { script, descriptor } = component ?? {}

  if (query.get('type') === 'script') return this.callback(null, script?.content ?? '', script?.map)
  if (query.get('type') === 'style') {
    const style = descriptor?.styles[Number(query.get('index'))]
    if (!style) return this.callback(null, component ? '' : source)
    // On its own lines, so that an error in it points at the right place.
    const padding = source.slice(0, style.start).replace(/[^\n]/g, '')
    return this.callback(null, padding + contentOf(style))
  }
  if (query.get('type') === 'custom') {
    // A block that no rule has a loader for is left out. This is valid as a script and as JSON.
    if (this.loaderIndex === 0) return this.callback(null, '{}')
    const custom = descriptor?.customBlocks[Number(query.get('index'))]
    return this.callback(null, custom ? contentOf(custom) : source)
  }

  const { compilerOptions, pug, ...options } = this.getOptions()
  const block = descriptor?.template
  const lang = query.get('lang')
  const { code, errors, tips } = compileTemplate(loadCompiler(this), {
    source: component ? (block ? contentOf(block) : '') : source,
    filename: this.resourcePath,
    preprocessLang: lang === 'html' ? undefined : lang,
    // With another doctype, Pug writes `v-else` as `v-else="v-else"`.
    preprocessOptions: lang === 'pug' ? { doctype: 'html', ...pug } : undefined,
    isProduction: this.mode === 'production',
    isFunctional: query.has('functional'),
    isTS: /^tsx?$/.test(script?.lang ?? ''),
    bindings: script?.bindings,
    transformAssetUrls: true,
    prettify: false,
    ...options,
    compilerOptions: { whitespace: 'condense', outputSourceRange: true, ...compilerOptions },
  })
  if (errors[0]) throw toError(errors[0], this.resourcePath, source, block?.start)
  for (const tip of tips) this.emitWarning(toError(tip, this.resourcePath, source, block?.start))
  this.callback(null, `${code}\nexport { render, staticRenderFns }`)
}
