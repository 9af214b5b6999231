import type { RawConfig } from '@tool/service'
import type { ServiceParts } from '../chain/build-chain.ts'
import type { VueProject } from '../vue-project.ts'
import { listRules, packageOf, usesOf, type Rule } from './rules.ts'

const FOR_COMPILER = ['compiler', 'compilerOptions', 'transformAssetUrls', 'transpileOptions']
const NEEDLESS = /^(cacheDirectory|cacheIdentifier|prettify|productionMode|hotApi|hotReload)$/

/** Gives what was meant for vue-loader to the Vue plugin's loaders. */
export function settleComponents(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const rules = listRules(config)
  const blockLoader = rules.flatMap(usesOf).find(({ loader }) => /vue2-block-loader/.test(loader))
  for (const rule of rules) {
    const uses = usesOf(rule)
    const use = uses.find(
      (one) => one.loader === parts.vueLoader || packageOf(one) === 'vue-loader',
    )
    if (!use) continue
    const given = use.options ?? {}
    use.loader = parts.vueLoader
    use.options = { ...given, ...parts.vueOptions }
    if (!blockLoader) continue

    // Vuetify's plugin knows the loader by this.
    if (String(rule.test).includes('vue')) use.ident = 'vue-loader-options'
    for (const [key, value] of Object.entries(given)) {
      if (FOR_COMPILER.includes(key)) blockLoader.options = { ...blockLoader.options, [key]: value }
      else if (!NEEDLESS.test(key)) vue.warn(`The option "${key}" of vue-loader has no effect.`)
    }
    // Each block is read from the file again, so the loaders that prepare the file run for it too.
    const earlier = uses.slice(uses.indexOf(use) + 1)
    const forBlocks: Rule = { realResource: rule.test, resourceQuery: /^\?vue&type=/ }
    if (earlier.length === 0) continue
    config.module?.rules?.push({ ...forBlocks, enforce: 'pre', use: earlier })
  }
}
