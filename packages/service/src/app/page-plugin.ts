import { PLUGIN, TASK } from '../chain/chain-names.ts'
import type { CopyOptions } from '../bundler-plugins/copy-plugin.ts'
import type { HtmlOptions } from '../bundler-plugins/html-plugin.ts'
import { pluginPath } from '../project/own-files.ts'
import type { ServicePlugin } from '../types/plugin-api.ts'
import { clientEnv } from './addresses.ts'

/** The HTML page, and the rest of `public/`. */
export const pagePlugin: ServicePlugin = (api) => {
  api.chainWebpack(TASK.APP, (config) => {
    const { pkg, mode, command } = api.context
    const html: HtmlOptions = {
      template: api.resolve('public/index.html'),
      filename: 'index.html',
      title: pkg.name ?? 'App',
      templateParameters: { ...clientEnv(api), MODE: mode },
    }
    config.plugin(PLUGIN.HTML).use(pluginPath('html'), [html])
    // The dev server reads `public/` from disk.
    if (command === 'serve') return
    const copy: CopyOptions = { from: api.resolve('public'), ignore: ['index.html'] }
    config.plugin(PLUGIN.COPY).use(pluginPath('copy'), [copy])
  })
}
