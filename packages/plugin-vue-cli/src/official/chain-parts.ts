import { ownPath, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import type { VueProject } from '../vue-project.ts'

interface SwcOptions {
  env: Settings & { targets?: Record<string, string> }
  jsc: { transform: Settings }
}

/** The path of a built file of `bundler/`. */
export const bundlerFile = (name: string): string => ownPath(`./${name}.cjs`)

export function changeSwc(
  config: Chain,
  rule: string,
  change: (options: SwcOptions) => void,
): void {
  const use = config.module.rules.get(rule)?.uses.get('swc')
  if (!use) return
  const options = structuredClone(use.get('options') as SwcOptions)
  change(options)
  use.options(options)
}

/**
 * Placeholder loaders for configs to tap or delete. They do nothing, and are left out of the final
 * config.
 */
export function offerIdleLoaders(vue: VueProject, rules: string[]): void {
  const names = ['cache-loader', 'thread-loader']
  vue.chainWebpack(({ module }) => {
    for (const rule of rules) {
      for (const name of names) module.rule(rule).use(name).loader(name).options({})
    }
  })
}
