import { createRequire } from 'node:module'
import type { Chain } from '@tool/service'
import { findPackageDir, readManifest } from '@tool/shared-utils'
import type { Settings, VueProject } from '../vue-project.ts'

interface SwcOptions {
  env: Settings & { targets?: Record<string, string> }
  jsc: { transform: Settings }
}

/** The path of a built file of `bundler/`. */
export const bundlerFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`./${name}.cjs`)

export function installedVersion({ api }: VueProject, name: string): string | undefined {
  const dir = findPackageDir(name, api.context.root)
  return dir && readManifest(dir)?.version
}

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

/** Names in a rule that configs tap or delete, for loaders that have no work left to do. */
export function offerIdleLoaders(vue: VueProject, rules: string[]): void {
  const names = ['cache-loader', 'thread-loader']
  vue.chainWebpack(({ module }) => {
    for (const rule of rules) {
      for (const name of names) module.rule(rule).use(name).loader(name).options({})
    }
  })
  vue.afterChain(({ module }) => {
    for (const rule of rules) {
      for (const name of names) module.rules.get(rule)?.uses.delete(name)
    }
  })
}

/** Holds the argument that configs tap. It never gets as far as the engine. */
export class IdlePlugin {
  readonly options: Settings

  constructor(options: Settings) {
    this.options = options
  }

  apply(): void {}
}
