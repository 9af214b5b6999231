import type { Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { Settings } from '../values/settings.ts'

/** The minimizers of a chain, which its types hide. A chain before version 6 has no such list. */
export const minimizersOf = ({ optimization }: Chain): Chain['plugins'] =>
  (optimization as unknown as { minimizers: Chain['plugins'] }).minimizers

/** The options that SWC follows. Most others only steer how Terser saves bytes. */
const KEPT: Record<string, RegExp> = {
  compress:
    /^(drop_console|drop_debugger|pure_funcs|global_defs|keep_\w+|passes|unused|comparisons)$/,
  mangle: /^(reserved|keep_classnames|keep_fnames|safari10)$/,
  format: /^(ascii_only|comments)$/,
}
const KEEPS_NAMES = /^keep_(class|f)names$/

/** Options that are about the old minifier's own log, cache or processes. */
const NEEDLESS = /^((compress\.)?warnings|parallel|cache(Keys)?|sourceMap|terserOptions|minimizer)$/

function translateGroup(group: string, given: Settings, dropped: string[]): Settings {
  const kept: Settings = {}
  for (const [key, value] of Object.entries(given)) {
    const isPattern = key === 'comments' && typeof value !== 'boolean' && value !== 'some'
    if (KEPT[group]?.test(key) && !isPattern) kept[key] = value
    else dropped.push(`${group}.${key}`)
  }
  if (kept.comments === true) kept.comments = 'all'
  if (!Array.isArray(kept.drop_console)) return kept
  const calls = kept.drop_console.map((method) => `console.${String(method)}`)
  return { ...kept, drop_console: false, pure_funcs: [kept.pure_funcs ?? [], calls].flat() }
}

/** SWC's options for those of terser-webpack-plugin, and the names of those that it does not get. */
export function translateTerser(plugin: Settings): { options: Settings; dropped: string[] } {
  const {
    output,
    format = output,
    compress,
    mangle,
    ...rest
  } = (plugin.terserOptions ?? {}) as Settings
  const keeps = Object.keys(rest).filter((key) => KEEPS_NAMES.test(key) && rest[key])
  const names = Object.fromEntries(keeps.map((key) => [key, true]))
  const dropped = Object.keys(plugin)
  const options: Settings = {}
  for (const [group, value] of Object.entries({ compress, mangle, format })) {
    const kept = translateGroup(group, isRecord(value) ? value : {}, dropped)
    options[group] = value === false ? false : { ...(group !== 'format' && names), ...kept }
  }
  dropped.push(...Object.keys(rest).filter((key) => !KEEPS_NAMES.test(key)))
  return { options, dropped: dropped.filter((name) => !NEEDLESS.test(name)) }
}
