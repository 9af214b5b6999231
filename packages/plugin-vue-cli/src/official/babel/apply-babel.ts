import { expectPackages, installedVersion, type Settings } from '@tool/compat'
import type { VueProject } from '../../vue-project.ts'
import type { BabelLoaderOptions } from '../bundler/babel-loader.ts'
import { bundlerFile, changeSwc, offerIdleLoaders } from '../chain-parts.ts'
import { addPolyfills } from './add-polyfills.ts'
import { babelEnv, readBabelConfigs } from './read-babel-config.ts'
import { splitConfig, type SplitConfig } from './split-config.ts'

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
