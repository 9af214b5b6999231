import { minimizersOf, translateTerser, type Settings } from '@tool/compat'
import { MINIMIZER, type Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'

const CSS = /^(Optimize-?Css-?Assets|Css-?Minimizer)/i
/** These only tune how the old minifiers run. */
const TUNING = ['cache', 'parallel', 'sourceMap', 'extractComments']
const HARMLESS = ['extractComments', 'ecma', 'format.beautify']

const hasOnly = (value: unknown, keys: string[]): boolean =>
  !isRecord(value) || Object.keys(value).every((key) => keys.includes(key))

/** SWC's options for those of terser-webpack-plugin, unless they ask for what it may lack. */
function toSwcOptions(plugin: Settings): Settings | undefined {
  const { options, dropped } = translateTerser(plugin)
  if (!dropped.every((name) => HARMLESS.includes(name))) return undefined
  return { ecma: 5, ...options, format: { comments: 'some', ...(options.format as Settings) } }
}

/** Terser and cssnano take most of an old build's time, and their old plugins fail on Rspack. */
export function swapMinifiers(chain: Chain, app: Chain): void {
  for (const minimizer of minimizersOf(chain)?.values() ?? []) {
    const { name = '' } = Object(minimizer.get('plugin')) as { name?: string }
    const [options = {}] = (minimizer.get('args') ?? []) as Settings[]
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
