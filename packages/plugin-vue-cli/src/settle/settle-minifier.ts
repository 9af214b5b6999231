import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { ownModule } from '../modules/own-files.ts'
import type { PluginClass } from '../stand-ins/compiler.ts'
import { TerserPlugin } from '../stand-ins/terser-plugin.ts'
import type { Settings, VueProject } from '../vue-project.ts'
import { mergeConfig } from './merge-config.ts'

/** The options that change what a program does. The others only steer how Terser saves bytes. */
const KEPT = {
  compress: /^(drop_console|drop_debugger|pure_funcs|global_defs|keep_\w+|passes)$/,
  mangle: /^(reserved|keep_classnames|keep_fnames|safari10)$/,
  format: /^(ascii_only|comments)$/,
}

function toSwcOptions({ output, ...given }: Settings, vue: VueProject): Settings {
  const { keep_classnames, keep_fnames } = given
  const names = {
    ...(!!keep_classnames && { keep_classnames: true }),
    ...(!!keep_fnames && { keep_fnames: true }),
  }
  const options: Settings = {}
  for (const [group, pattern] of Object.entries(KEPT)) {
    const value = given[group] ?? (group === 'format' ? output : undefined)
    const entries = Object.entries(isRecord(value) ? value : {})
    const kept = Object.fromEntries(entries.filter(([key]) => pattern.test(key)))
    if (typeof kept.comments !== 'boolean') delete kept.comments
    if (kept.comments) kept.comments = 'all'
    if (Array.isArray(kept.drop_console)) {
      const calls = kept.drop_console.map((method) => `console.${String(method)}`)
      Object.assign(kept, {
        drop_console: false,
        pure_funcs: [kept.pure_funcs ?? [], calls].flat(),
      })
    }
    if (entries.some(([key, wanted]) => group === 'mangle' && key === 'properties' && wanted)) {
      vue.warn('The Terser option "mangle.properties" has no effect: names of properties stay.')
    }
    options[group] = value === false ? false : { ...(group !== 'format' && names), ...kept }
  }
  return options
}

/** Puts the service's minifier in the place of Terser, with the options that every copy was given. */
export function settleMinifier(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const { optimization = {}, plugins = [] } = config
  const minimizers = optimization.minimizer ?? []
  const isTerser = (plugin: unknown): plugin is TerserPlugin => plugin instanceof TerserPlugin
  const tersers = [...minimizers, ...plugins].filter(isTerser)
  if (tersers.length === 0 || !parts.minifier) return
  const minimizerOptions = tersers
    .flatMap(({ options }) => [options.terserOptions, options.minimizer.options])
    .reduce((all, one) => mergeConfig(all, toSwcOptions(one, vue)), parts.minifier.options)
  const Minifier = ownModule<PluginClass<object>>(parts.minifier.path)
  const others = minimizers.filter((plugin) => !isTerser(plugin))
  optimization.minimizer = [new Minifier({ minimizerOptions }), ...others]
}
