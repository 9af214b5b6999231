import type { RawConfig } from '@tool/service'
import type { ServiceParts } from '../chain/build-chain.ts'
import { vueLoaderStandIn } from '../stand-ins/alias-modules.ts'
import type { VueProject } from '../vue-project.ts'
import { listRules, loaderPackage, usesOf, type Rule, type Use } from './rules.ts'

const FOR_COMPILER = ['compiler', 'compilerOptions', 'transformAssetUrls', 'transpileOptions']
const NEEDLESS = /^(cacheDirectory|cacheIdentifier|prettify|productionMode|hotApi|hotReload)$/

function matches(test: unknown, file: string): boolean {
  if (Array.isArray(test)) return test.some((one) => matches(one, file))
  if (typeof test === 'function') return Boolean((test as (file: string) => unknown)(file))
  return test instanceof RegExp ? file.search(test) >= 0 : file.startsWith(String(test))
}

/** Each block is read from its file again, so the loaders that prepare the file run for it too. */
function forBlocks({ test, include, exclude }: Rule, use: Use[]): Rule {
  // Rules see a block as App.vue.js or App.vue.0.css. A rule that matches that name runs on the
  // block anyway.
  const isBlock = (name: string): boolean =>
    matches(test, name.replace(/(\.\d+)?\.\w+$/, '')) && !matches(test, name)
  const resourceQuery = { and: [/^\?vue&type=/], not: /&src=true/ }
  return { resourceQuery, rules: [{ test: isBlock, include, exclude, enforce: 'pre', use }] }
}

/** Whether a rule that has no vue-loader changes components before that loader reads them. */
const prepares = (rule: Rule, isLater: boolean): boolean =>
  rule.test instanceof RegExp &&
  matches(rule.test, '/App.vue') &&
  !rule.resourceQuery &&
  (rule.enforce ? rule.enforce === 'pre' : isLater)

/** Gives what was meant for vue-loader to the Vue plugin's loaders. */
export function finalizeComponents(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const rules = listRules(config)
  const blockLoader = rules.flatMap(usesOf).find(({ loader }) => /vue2-block-loader/.test(loader))
  const isVueLoader = (use: Use): boolean =>
    [parts.vueLoader, vueLoaderStandIn()].includes(use.loader) ||
    /^(@vue\/)?vue-loader(-v\d+)?$/.test(loaderPackage(use))
  const first = rules.findIndex((rule) => usesOf(rule).some(isVueLoader))
  const preparing: [Rule, Use[]][] = []

  for (const [index, rule] of rules.entries()) {
    const uses = usesOf(rule)
    const use = uses.find(isVueLoader)
    if (!use) {
      const changing = uses.filter(({ loader }) => !/eslint-loader/.test(loader))
      if (prepares(rule, index > first)) preparing.push([rule, changing])
      continue
    }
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
    const parent = rules.find(({ oneOf }) => oneOf?.includes(rule))
    const files = { ...parent, ...rule }
    if (files.test) preparing.push([files, uses.slice(uses.indexOf(use) + 1)])
  }
  if (!blockLoader) return
  // Vue 2's compiler runs Pug itself, and takes the variables among the options.
  const pug = rules
    .flatMap(usesOf)
    .find((use) => loaderPackage(use) === 'pug-plain-loader')?.options
  if (pug)
    blockLoader.options = { ...blockLoader.options, pug: { ...(pug.data as object), ...pug } }
  for (const [rule, uses] of preparing) {
    if (uses.length > 0) config.module?.rules?.push(forBlocks(rule, uses))
  }
}
