import type { Options } from '@swc/core'
import { hasVersion, ownPath } from '@tool/compat'
import { PLUGIN, RULE, USE, type Chain, type PluginAPI } from '@tool/service'
import { clientVariables } from '../settings/apply-settings.ts'
import { EXTENSIONS, jsxRuntime, nodePath } from '../settings/project-layout.ts'

/** What an import finds, and what `process.env` holds. The service itself reads `baseUrl`. */
export function configureImports(api: PluginAPI, config: Chain): void {
  const { resolve } = config
  const others = resolve.extensions.values()
  resolve.extensions.clear().merge([...EXTENSIONS.map((name) => `.${name}`), ...others])
  resolve.modules.prepend('node_modules').merge(nodePath(api))
  if (!resolve.alias.has('react-native')) resolve.alias.set('react-native', 'react-native-web')
  // In Sass, url(/logo.png) starts from src/.
  resolve.set('roots', [...(resolve.get('roots') as string[]), api.resolve('src')])

  config.plugin('ignore-moment-locales').use(ownPath('./ignore-locales-plugin.cjs'))

  const quoted = Object.entries(clientVariables(api)).map(
    ([name, value]) => [name, JSON.stringify(value)] as const,
  )
  config.plugin(PLUGIN.DEFINE).tap(([definitions]: Record<string, object>[]) => [
    {
      ...definitions,
      'process.env': { ...definitions?.['process.env'], ...Object.fromEntries(quoted) },
    },
  ])
}

const NODE_MODULES = /[\\/]node_modules[\\/]/
// These are ES5 already, and implement what compiled code would call.
const RUNTIMES =
  /[\\/]node_modules[\\/](@babel[\\/]runtime[^\\/]*|core-js[^\\/]*|react|react-dom|scheduler)[\\/]/

/** Dependencies are compiled for the project's browsers too. */
function compileDependencies({ projectOptions, context }: PluginAPI, { module }: Chain): void {
  const wanted = projectOptions.transpileDependencies
  const isOwnChoice = wanted === true || (Array.isArray(wanted) && wanted.length > 0)
  if (!context.isProduction || isOwnChoice) return
  const swc = module.rule(RULE.JS).use(USE.SWC)
  const { env } = swc.get('options') as Options
  module
    .rule('dependencies')
    .test(/\.[cm]?js$/)
    .set('dependency', { not: 'url' })
    .include.add(NODE_MODULES)
    .end()
    .exclude.add(RUNTIMES)
    .end()
    .use(USE.SWC)
    .loader(swc.get('loader') as string)
    .options({ isModule: 'unknown', env, jsc: { parser: { syntax: 'ecmascript' } } })
}

/** SWC, set to mean what babel-preset-react-app means. */
export function configureScripts(api: PluginAPI, config: Chain): void {
  // An older React would accept a hot update and not show it.
  const mayRefresh =
    process.env.FAST_REFRESH !== 'false' && hasVersion(api.context.root, 'react', '16.10')
  if (!mayRefresh) config.plugins.delete('react-refresh')
  const runtime = jsxRuntime(api)

  compileDependencies(api, config)
  // Some packages count on this global, which Babel turned into an import.
  const globals = { regeneratorRuntime: ownPath('regenerator-runtime') }
  config.plugin('regenerator').use(ownPath('./provide-plugin.cjs'), [globals])
  for (const name of [RULE.JS, RULE.TS, RULE.TSX]) {
    config.module
      .rule(name)
      .use(USE.SWC)
      .tap((options) => {
        const { jsc } = options as Options
        // Babel read none of these from tsconfig.json.
        const { decoratorVersion, decoratorMetadata, react, ...kept } = jsc?.transform ?? {}
        const { importSource, ...jsx } = react ?? {}
        const transform = {
          ...kept,
          legacyDecorator: true,
          useDefineForClassFields: false,
          react: { ...jsx, runtime, ...(!mayRefresh && { refresh: false }) },
        }
        return { ...options, jsc: { ...jsc, transform } }
      })
  }

  const beforeSwc = (name: string, test: RegExp) =>
    config.module
      .rule(name)
      .test(test)
      .pre()
      .set('dependency', { not: 'url' })
      .include.add(api.resolve('src'))
      .end()
      .use(name)
      .loader(ownPath(`./${name}-loader.cjs`))
  if (runtime === 'automatic') beforeSwc('jsx-pragma', /\.(mjs|jsx?|tsx)$/)
  // The later rule runs first, so macros get code without Flow.
  beforeSwc('macros', /\.(mjs|[jt]sx?)$/)
  beforeSwc('flow', /\.(mjs|jsx?)$/)
}
