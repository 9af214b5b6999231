import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import {
  blockRequest,
  OWN_LOADERS,
  startVisit,
  supportedOptions,
  type LoaderContext,
  type Output,
} from '../one-pass/visit.ts'
import { compileComponent, type Component } from '../one-pass/compile-component.ts'
import { parse } from '../one-pass/compiler.ts'
import { needsOnlySwc, runSwc } from '../one-pass/run-swc.ts'

/** Spares a second compile when the script's own module is loaded. Only an optimisation. */
const handedOver = new WeakMap<object, Map<string, { source: string; component: Component }>>()

async function compileFile(context: LoaderContext): Promise<Output | undefined> {
  // Any loader besides this one and the Vue loader wants to see the file, or what becomes of it.
  const loaders = context.loaders.filter(({ request }) => !OWN_LOADERS.test(request))
  const options = loaders.length === 2 && supportedOptions(context)
  if (!options) return undefined
  const bytes = fs.readFileSync(context.resourcePath)
  // The ordinary path reports the encoding.
  if (!isUtf8(bytes)) return undefined
  const source = bytes.toString().replace(/^\uFEFF/, '')
  context.addDependency(context.resourcePath)
  const component = compileComponent(startVisit(context, source, options))
  if (!component) return undefined

  const { lang, query, effects } = component
  if (needsOnlySwc(effects)) {
    const [swc] = effects.uses
    return swc ? runSwc(context, swc, component) : component
  }
  const waiting = handedOver.get(context._compilation) ?? new Map<string, never>()
  handedOver.set(context._compilation, waiting.set(context.resourcePath, { source, component }))
  const request = blockRequest(context, lang, query)
  return { code: `export * from ${request}\nexport { default } from ${request}` }
}

/** Compiles a whole component before the Vue loader runs, or else leaves it to the Vue loader. */
export function pitch(this: LoaderContext): void {
  if (this.resourceQuery) return
  const done = this.async()
  compileFile(this).then(
    (output) => (output ? done(null, output.code, output.map) : done(null)),
    // The Vue loader meets the same fault, and reports it with its position.
    () => done(null),
  )
}

/** Gives a block that other loaders have to see. Anything else passes through. */
export default function onePassLoader(this: LoaderContext, source: string, map?: object): void {
  if (!this.resourceQuery) return this.callback(null, source, map)
  const { resourcePath: filename, sourceMap = false } = this
  const options = supportedOptions(this) ?? {}
  const query = new URLSearchParams(this.resourceQuery)
  if (query.get('type') === 'style') {
    const templateParseOptions = { ...options.compilerOptions, prefixIdentifiers: false }
    const { styles } = parse(source, { filename, sourceMap, templateParseOptions }).descriptor
    const style = styles[Number(query.get('index'))]
    return this.callback(null, style?.content ?? '', style?.map)
  }

  // These options are another loader's, so a cache cannot tell that a function decides the result.
  const settings = Object.values(options.compilerOptions ?? {}).flat() as unknown[]
  if (settings.some((value) => typeof value === 'function')) this.cacheable(false)
  const waiting = handedOver.get(this._compilation)
  const known = waiting?.get(filename)
  waiting?.delete(filename)
  const component =
    known?.source === source ? known.component : compileComponent(startVisit(this, source, options))
  if (!component) throw new Error('The file changed during the build. Build again.')
  for (const file of component.typeFiles) this.addDependency(file)
  this.callback(null, component.code, component.map)
}
