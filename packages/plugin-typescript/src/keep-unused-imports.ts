import type { PluginAPI } from '@tool/service'
import { isRecord, readJsonObject } from '@tool/shared-utils'

interface SwcOptions {
  jsc?: { transform?: object }
}

function verbatim(options: SwcOptions): SwcOptions {
  const transform = { ...options.jsc?.transform, verbatimModuleSyntax: true }
  return { ...options, jsc: { ...options.jsc, transform } }
}

/**
 * Honours `verbatimModuleSyntax`. Without it, an import whose names are unused is dropped from
 * TypeScript, and a converted file would lose a stylesheet or another side effect.
 */
export function keepUnusedImports(api: PluginAPI): void {
  api.chainWebpack('app', ({ module }) => {
    const { compilerOptions } = readJsonObject(api.resolve('tsconfig.json')) ?? {}
    if (!isRecord(compilerOptions) || compilerOptions.verbatimModuleSyntax !== true) return
    for (const name of ['ts', 'tsx']) module.rules.get(name)?.uses.get('swc')?.tap(verbatim)
  })
}
