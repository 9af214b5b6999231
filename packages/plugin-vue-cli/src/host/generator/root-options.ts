import type { RootOptions } from '@tool/generator-api'
import type { Manifest } from '@tool/shared-utils'
import {
  allDependencies,
  COUNTERPARTS,
  isOfficialPlugin,
  toShortPluginId,
} from '../plugin-names.ts'

/** Vue CLI's `rootOptions`, inferred from what the project has. */
export function vueRootOptions(
  own: RootOptions,
  pkg: Manifest,
  pluginIds: readonly string[],
): object {
  const packages = allDependencies(pkg)
  const answersOf = (id: string) =>
    own.plugins[isOfficialPlugin(id) ? `@tool/plugin-${COUNTERPARTS[toShortPluginId(id)]}` : id] ??
    {}
  const plugins = Object.fromEntries(pluginIds.map((id) => [id, answersOf(id)]))
  const router = plugins['@vue/cli-plugin-router']
  if (router) plugins['@vue/cli-plugin-router'] = { historyMode: router.history }
  return {
    projectName: own.projectName,
    useConfigFiles: own.useConfigFiles,
    bare: own.bare,
    vueVersion: packages.vue && (/\d+/.exec(packages.vue)?.[0] ?? '3'),
    router: router !== undefined,
    vuex: 'vuex' in packages,
    cssPreprocessor: ['sass', 'less', 'stylus'].find((name) => name in packages),
    plugins,
  }
}
