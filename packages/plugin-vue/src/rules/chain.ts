import { createRequire } from 'node:module'
import type { PluginAPI } from '@tool/service'

export type Chain = ReturnType<PluginAPI['resolveChainableWebpackConfig']>
type Rule = ReturnType<Chain['module']['rule']>

/** Finds a built file of this package, or one of its dependencies. */
export const resolve: (request: string) => string = createRequire(import.meta.url).resolve

/** Has a rule compile its files for the project's browsers. */
export function transpile(config: Chain, rule: Rule, isModule: boolean): void {
  const swc = config.module.rules.get('js')?.uses.get('swc')
  if (!swc) return
  const { env } = swc.get('options') as { env?: object }
  rule
    .use('swc')
    .loader(swc.get('loader') as string)
    .options({ isModule, env })
}
