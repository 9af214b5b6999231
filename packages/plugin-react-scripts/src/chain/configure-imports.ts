import { PLUGIN, type Chain, type PluginAPI } from '@tool/service'
import { clientVariables } from '../settings/client-variables.ts'
import { ownPath } from '@tool/compat'
import { EXTENSIONS, nodePath } from '../settings/project-layout.ts'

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
