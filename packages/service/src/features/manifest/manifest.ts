import { PLUGIN, TASK } from '../../core/chain/chain-names.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

/** The `manifest` key. */
export const manifestPlugin: ServicePlugin = (api, options) => {
  api.chainWebpack(TASK.APP, (config) => {
    if (!options.manifest) return
    const filename = options.manifest === true ? 'asset-manifest.json' : options.manifest
    config.plugin(PLUGIN.MANIFEST).use(pluginPath('manifest'), [{ filename }])
  })
}
