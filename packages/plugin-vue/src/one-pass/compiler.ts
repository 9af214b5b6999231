import { createRequire } from 'node:module'
import { compiler as loaded } from 'rspack-vue-loader/dist/compiler.js'
import type * as Sfc from 'vue/compiler-sfc'

/** The project's `vue/compiler-sfc`. It is the Vue loader's copy, so both paths compile alike. */
export const compiler = loaded as unknown as typeof Sfc

/** Loads one of the compiler's own dependencies. */
export function requireFromCompiler(name: string): unknown {
  const from = ['rspack-vue-loader', 'vue/compiler-sfc', '@vue/compiler-sfc'].reduce(
    (parent, request) => createRequire(parent).resolve(request),
    import.meta.url,
  )
  return createRequire(from)(name)
}

/** Splits a component into blocks. The compiler would keep 500 syntax trees that nobody needs. */
export function parse(source: string, options: Sfc.SFCParseOptions): Sfc.SFCParseResult {
  const { parseCache } = compiler
  const result = compiler.parse(source, options)
  parseCache.clear()
  return result
}

/**
 * Makes a module depend on the files that its props' types came from. The compiler then has to
 * forget them, as it does not list the imports of a type that it has resolved before.
 */
export function dependOnTypes(
  context: { addDependency(file: string): void },
  files: string[] = [],
): void {
  for (const file of files) {
    context.addDependency(file)
    if (!/[\\/]node_modules[\\/]/.test(file)) compiler.invalidateTypeCache(file)
  }
}
