import { expectPackages, installedVersion, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import type { VueProject } from '../../vue-project.ts'
import type { BabelLoaderOptions } from '../bundler/babel-loader.ts'
import { bundlerFile, changeSwc, offerIdleLoaders } from '../chain-parts.ts'
import { babelEnv, readBabelConfigs, splitConfig, type SplitConfig } from './read-babel-config.ts'

/** What Vue, Vuex and the loading of chunks need in Internet Explorer. */
const BASICS = ['es.array.iterator', 'es.promise', 'es.object.assign', 'es.promise.finally']

// With polyfills of their own, these would come to depend on themselves.
const RUNTIMES =
  /[\\/]node_modules[\\/](core-js[^\\/]*|@babel[\\/]runtime[^\\/]*|regenerator-runtime|whatwg-fetch|css-loader)[\\/]/

const stringsOf = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === 'string') : []

/** Has SWC import core-js as the preset's `useBuiltIns` says. */
function addPolyfills(vue: VueProject, config: Chain, preset: Settings): void {
  const { useBuiltIns: mode, polyfills, include, exclude } = preset
  const coreJs = /^3\.\d+/.exec(installedVersion(vue.api.context.root, 'core-js') ?? '')?.[0]
  if (!coreJs || (mode !== 'usage' && mode !== 'entry')) return

  let needsBasics = false
  const modules = (list: unknown): string[] => stringsOf(list).filter((name) => name.includes('.'))
  for (const rule of ['js', 'ts', 'tsx']) {
    changeSwc(config, rule, ({ env }) => {
      Object.assign(env, { mode, coreJs, exclude: modules(exclude) })
      needsBasics ||= env.targets?.ie !== undefined
    })
  }
  config.module.rules.get('js')?.exclude.add(RUNTIMES)

  const { target = 'app' } = vue.api.context.args
  if (mode !== 'usage' || target !== 'app') return
  const named = polyfills ? stringsOf(polyfills) : needsBasics ? BASICS : []
  // Dependencies are not compiled, so what they need is loaded ahead of the app.
  for (const entry of config.entryPoints.values()) {
    for (const name of [...named, ...modules(include)].reverse()) {
      entry.prepend(`core-js/modules/${name.replace(/^es[67]\./, 'es.')}`)
    }
  }
}

const SYNTAX = { js: ['jsx'], ts: ['typescript'], tsx: ['typescript', 'jsx'] }

/** Options of the real babel-loader that Babel does not know. */
const LOADER_OPTIONS = /^(cache[A-Z]|customize$|metadataSubscribers$)/

/** Vue's own JSX transform, where the project has it. Otherwise SWC compiles JSX. */
function jsxOptions(vue: VueProject, { jsx }: SplitConfig): BabelLoaderOptions['jsx'] {
  const isVue2 = vue.vueVersion.startsWith('2.')
  const name = isVue2 ? '@vue/babel-preset-jsx' : '@vue/babel-plugin-jsx'
  if (
    !jsx ||
    !installedVersion(vue.api.context.root, name) ||
    !installedVersion(vue.api.context.root, '@babel/core')
  )
    return
  return { [isVue2 ? 'presets' : 'plugins']: [[name, jsx]] }
}

/** SWC does the work of the Vue preset. Babel runs first, on the files that need more. */
export function applyBabel(vue: VueProject): void {
  const { api } = vue
  const rules = Object.entries(SYNTAX).slice(0, vue.cliPlugins.includes('typescript') ? 3 : 1)
  let configs: Settings[] | undefined
  let needsBabel = false

  offerIdleLoaders(vue, ['js'])
  vue.chainWebpack(({ module }) => {
    for (const [name] of rules) {
      module.rule(name).use('babel-loader').loader(bundlerFile('babel-loader')).options({})
    }
  })

  vue.afterChain((config) => {
    configs ??= readBabelConfigs(api)
    const { preset } = splitConfig(configs, babelEnv())
    if (preset.targets)
      vue.warn('Babel\'s "targets" is not used. List the browsers in browserslist.')
    addPolyfills(vue, config, preset)
    changeSwc(config, 'js', ({ env, jsc: { transform } }) => {
      if (preset.loose === true) env.loose = true
      if (preset.decoratorsLegacy === false) return
      delete transform.decoratorVersion
      transform.legacyDecorator = true
    })

    for (const [name, syntax] of rules) {
      const uses = config.module.rules.get(name)?.uses
      const use = uses?.get('babel-loader')
      // A config may have put the real loader there.
      if (use?.get('loader') !== bundlerFile('babel-loader')) continue
      const tapped = Object.entries((use.get('options') ?? {}) as Settings)
      const own = Object.fromEntries(tapped.filter(([key]) => !LOADER_OPTIONS.test(key)))
      const split = splitConfig([...configs, own], babelEnv())
      const jsx = name === 'ts' ? undefined : jsxOptions(vue, split)
      const hasWork = split.triggers?.length !== 0
      needsBabel ||= hasWork
      const options: BabelLoaderOptions = {
        config: split.rest,
        triggers: split.triggers,
        jsx,
        syntax,
      }
      if (hasWork || jsx) use.options(options)
      else uses?.delete('babel-loader')
    }
  })

  api.onHook('afterConfig', async () => {
    if (needsBabel) await expectPackages(api.context.root, { '@babel/core': 7 }, 'The Babel config')
  })
}
