import { createRequire } from 'node:module'
import path from 'node:path'
import { IMPORT_SOURCE } from '../jsx/import-source.ts'
import { lacksCompiler } from '../vue2/compiler.ts'

interface LoaderContext {
  rootContext: string
  callback(error: null, source: string, map: unknown): void
}

interface Node {
  type?: string
  start: number
  end: number
  name?: string
  key?: { name?: string; value?: unknown }
  value?: Node
  arguments?: { properties?: Node[] }[]
}

const MODEL = /^(v-model|vModel)($|[:_])/

/** The `v-model` props in a syntax tree. Compiled JSX has them in the second argument of a call. */
function findModels(node: unknown): Node[] {
  if (typeof node !== 'object' || node === null) return []
  const props = (node as Node).arguments?.[1]?.properties ?? []
  const own = props.filter(({ key }) => MODEL.test(String(key?.name ?? key?.value)))
  return [...own.flatMap(({ value }) => value ?? []), ...Object.values(node).flatMap(findModels)]
}

/** In compiled JSX, turns the value of `v-model={x}` into `x` and a function that sets `x`. */
export default function vueJsxModelLoader(this: LoaderContext, source: string, map: unknown): void {
  if (!source.includes(IMPORT_SOURCE) || !/v-model|vModel/.test(source)) {
    return this.callback(null, source, map)
  }
  // Every Vue comes with a parser, by way of its compiler.
  const steps = [...(lacksCompiler(this) ? [] : ['vue/compiler-sfc']), '@vue/compiler-sfc']
  const parserPath = [...steps, '@babel/parser'].reduce(
    (from, request) => createRequire(from).resolve(request),
    path.join(this.rootContext, 'package.json'),
  )
  const parser = createRequire(parserPath)(parserPath) as {
    parse(code: string, options: object): unknown
  }
  const models = findModels(parser.parse(source, { sourceType: 'module' }))
  let result = source
  for (const { type, start, end } of models.sort((a, b) => b.start - a.start)) {
    const target = source.slice(start, end)
    if (type !== 'Identifier' && type !== 'MemberExpression') {
      const message = `v-model cannot assign to ${target}. Write v-model={state.name}, or v-model:title_trim={state.name}.`
      throw Object.assign(new Error(message), { hideStack: true })
    }
    const setter = `function ($event) { ${target.replace(/\s*\n\s*/g, ' ')} = $event }.bind(this)`
    result = `${result.slice(0, start)}[${target}, ${setter}]${result.slice(end)}`
  }
  this.callback(null, result, map)
}
