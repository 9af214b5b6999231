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

/** Options that are about the old minifier's own log, cache or processes. */
const NEEDLESS = /^((compress\.)?warnings|parallel|cache(Keys)?|sourceMap|terserOptions|minimizer)$/

/** The options of one copy of the plugin that do not reach SWC, such as `compress.unsafe`. */
function listDropped({ options }: TerserPlugin): string[] {
  const given = { ...options.terserOptions, ...options.minimizer.options }
  const ofTerser = Object.entries(given).flatMap(([name, value]) => {
    const pattern = (KEPT as Partial<Record<string, RegExp>>)[name === 'output' ? 'format' : name]
    if (!pattern) return /^keep_(class|f)names$/.test(name) ? [] : name
    return Object.entries(isRecord(value) ? value : {})
      .filter(([key, one]) => !pattern.test(key) || (key === 'comments' && one !== Boolean(one)))
      .map(([key]) => `${name}.${key}`)
  })
  return [...Object.keys(options), ...ofTerser].filter((name) => !NEEDLESS.test(name))
}

function toSwcOptions({ output, ...given }: Settings): Settings {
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
  const dropped = [...new Set(tersers.flatMap(listDropped))]
  if (dropped.length > 0 && vue.api.context.isProduction) {
    vue.warn(`These Terser options have no effect, as SWC minifies: ${dropped.join(', ')}.`)
  }
  const minimizerOptions = tersers
    .flatMap(({ options }) => [options.terserOptions, options.minimizer.options])
    .reduce((all, one) => mergeConfig(all, toSwcOptions(one)), parts.minifier.options)
  const Minifier = ownModule<PluginClass<object>>(parts.minifier.path)
  const others = minimizers.filter((plugin) => !isTerser(plugin))
  optimization.minimizer = [new Minifier({ minimizerOptions }), ...others]
}
