import { PLUGIN, TASK } from '../../core/chain/chain-names.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

/** The `integrity` and `crossorigin` keys. */
export const integrityPlugin: ServicePlugin = (api, options) => {
  api.chainWebpack(TASK.APP, (config) => {
    // Under `serve`, hot updates change files that the page already has hashes for.
    const isChecked = options.integrity === true && api.context.command !== 'serve'
    if (isChecked) config.plugin(PLUGIN.INTEGRITY).use(pluginPath('integrity'))
    // A browser cannot check a file from another origin that it fetched without CORS.
    if (isChecked || options.crossorigin !== undefined) {
      config.output.crossOriginLoading(options.crossorigin || 'anonymous')
    }
  })
}
