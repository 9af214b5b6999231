import { mergeConfig, ownModule, translateTerser } from '@tool/compat'
import type { RawConfig } from '@tool/service'
import type { ServiceParts } from '../chain/build-chain.ts'
import { TerserPlugin } from '../stand-ins/terser-plugin.ts'
import type { PluginClass, VueProject } from '../vue-project.ts'

/** Puts the service's minifier in the place of Terser, with the options that every copy was given. */
export function finalizeMinifier(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const { optimization = {}, plugins = [] } = config
  const minimizers = optimization.minimizer ?? []
  const isTerser = (plugin: unknown): plugin is TerserPlugin => plugin instanceof TerserPlugin
  const tersers = [...minimizers, ...plugins].filter(isTerser)
  if (tersers.length === 0 || !parts.minifier) return
  const translated = tersers.flatMap(({ options }) =>
    [options.terserOptions, options.minimizer.options].map((terserOptions) =>
      translateTerser({ ...options, terserOptions }),
    ),
  )
  const dropped = [...new Set(translated.flatMap((one) => one.dropped))]
  if (dropped.length > 0 && vue.api.context.isProduction) {
    vue.warn(`These Terser options have no effect, as SWC minifies: ${dropped.join(', ')}.`)
  }
  const minimizerOptions = translated.reduce(
    (all, { options }) => mergeConfig(all, options),
    parts.minifier.options,
  )
  const Minifier = ownModule<PluginClass<object>>(parts.minifier.path)
  const others = minimizers.filter((plugin) => !isTerser(plugin))
  optimization.minimizer = [new Minifier({ minimizerOptions }), ...others]
}
