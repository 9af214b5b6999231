import { minimizersOf, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { Placeholder } from '../stand-ins/placeholder.ts'
import type { VueProject } from '../vue-project.ts'

/** Offers cssnano's options where Vue CLI had them. Call the result once the chain is final. */
export function shapeCssMinifier(config: Chain, vue: VueProject): () => void {
  const minifier = minimizersOf(config).get('css')
  const own: unknown = minifier?.get('plugin')
  const [{ minimizerOptions } = {}] = (minifier?.get('args') ?? []) as Settings[]
  const preset = () => ({ preset: ['default', {}] })
  minifier?.set('args', [{ minimizerOptions: { ...(minimizerOptions as object), ...preset() } }])
  if (vue.cliVersion < 5 && vue.api.context.isProduction) {
    config.plugin('optimize-css').use(Placeholder, [{ cssnanoOptions: preset() }])
  }

  function check(plugin: typeof minifier, key: string, name: string): void {
    const [{ [key]: options } = {}] = plugin.get('args') as Settings[]
    const given = isRecord(options) && options.preset
    if (!given || JSON.stringify(given) === JSON.stringify(preset().preset)) return
    vue.warn(`The cssnano options of "${name}" have no effect: Lightning CSS minifies the styles.`)
  }
  return () => {
    const old = config.plugins.get('optimize-css')
    if (old?.get('plugin') === Placeholder) check(old, 'cssnanoOptions', 'optimize-css')
    if (!minifier || minifier.get('plugin') !== own) return
    check(minifier, 'minimizerOptions', 'css')
    minifier.set('args', [{ minimizerOptions }])
  }
}
