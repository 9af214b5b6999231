import { LightningCssMinimizerRspackPlugin } from '@rspack/core'

type Options = ConstructorParameters<typeof LightningCssMinimizerRspackPlugin>[0]

/** Rspack refuses a browser version that is newer than its own data, but takes it as a lower bound. */
export default class MinifyCssPlugin extends LightningCssMinimizerRspackPlugin {
  constructor(options: Options = {}) {
    const given = options.minimizerOptions?.targets
    const targets = Array.isArray(given)
      ? given.map((target) => target.replace(/^(\w+) (?=[\d.]+$)/, '$1 >= '))
      : given
    super({ ...options, minimizerOptions: { ...options.minimizerOptions, targets } })
  }
}
