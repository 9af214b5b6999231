import { MINIMIZER, type Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { Values } from '../host/types.ts'

type Plugins = Chain['plugins']

const CSS = /^(Optimize-?Css-?Assets|Css-?Minimizer)/i
/** These only tune how the old minifiers run. */
const TUNING = ['cache', 'parallel', 'sourceMap', 'extractComments']
const TERSER = {
  top: ['compress', 'mangle', 'output', 'format', 'ecma', 'keep_classnames', 'keep_fnames'],
  compress: ['drop_console', 'drop_debugger', 'pure_funcs', 'unused', 'passes', 'comparisons'],
  format: ['ascii_only', 'comments', 'beautify'],
}

const hasOnly = (value: unknown, keys: string[]): boolean =>
  !isRecord(value) || Object.keys(value).every((key) => keys.includes(key))

/** SWC's options for those of terser-webpack-plugin, unless they ask for what it may lack. */
function toSwcOptions(options: Values): Values | undefined {
  const terser = (options.terserOptions ?? {}) as Values
  const { output, format = output, compress = {}, mangle = true, ...rest } = terser
  const { comments = 'some', ascii_only = false, beautify } = (format ?? {}) as Values
  const isKnown =
    hasOnly(options, [...TUNING, 'terserOptions']) &&
    hasOnly(terser, TERSER.top) &&
    hasOnly(compress, TERSER.compress) &&
    hasOnly(format, TERSER.format) &&
    hasOnly(mangle, ['reserved']) &&
    (comments === 'some' || comments === false) &&
    !beautify &&
    Object.values({ ...rest, ...(compress as Values) }).every(
      (value) =>
        ['boolean', 'number'].includes(typeof value) && !rest.keep_fnames && !rest.keep_classnames,
    )
  if (!isKnown) return undefined
  return { ecma: 5, compress, mangle, format: { comments, asciiOnly: ascii_only } }
}

const minimizersOf = ({ optimization }: Chain): Plugins | undefined =>
  (optimization as unknown as { minimizers?: Plugins }).minimizers

/** Terser and cssnano take most of an old build's time, and their old plugins fail on Rspack. */
export function swapMinifiers(chain: Chain, app: Chain): void {
  for (const minimizer of minimizersOf(chain)?.values() ?? []) {
    const { name = '' } = Object(minimizer.get('plugin')) as { name?: string }
    const [options = {}] = (minimizer.get('args') ?? []) as Values[]
    const isCss =
      CSS.test(name) && hasOnly(options, [...TUNING, 'cssProcessorOptions', 'minimizerOptions'])
    const swcOptions = name === 'TerserPlugin' ? toSwcOptions(options) : undefined
    const ours = minimizersOf(app)?.get(isCss ? MINIMIZER.CSS : MINIMIZER.JS)
    if (!ours || (!isCss && !swcOptions)) continue
    // Old stylesheets hold hacks for old browsers, which cssnano let through.
    const minimizerOptions = swcOptions ?? { targets: ['ie 11'], errorRecovery: true }
    minimizer.set('plugin', ours.get('plugin')).set('args', [{ minimizerOptions }])
  }
}
