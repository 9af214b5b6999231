import { PLUGIN, TASK } from '../../core/chain/chain-names.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { clientEnv } from '../app/app.ts'
import type { CopyOptions } from './copy-plugin.ts'
import type { HtmlOptions } from './html-plugin.ts'

export function pageDefaults(api: PluginAPI): HtmlOptions {
  return {
    template: api.resolve('public/index.html'),
    filename: 'index.html',
    title: api.context.pkg.name ?? 'App',
    templateParameters: { ...clientEnv(api), MODE: api.context.mode },
  }
}

/** The HTML page, and the rest of `public/`. */
export const pagePlugin: ServicePlugin = (api) => {
  api.chainWebpack(TASK.APP, (config) => {
    config.plugin(PLUGIN.HTML).use(pluginPath('html'), [pageDefaults(api)])
    // The dev server reads `public/` from disk.
    if (api.context.command === 'serve') return
    const copy: CopyOptions = { from: api.resolve('public'), ignore: ['index.html'] }
    config.plugin(PLUGIN.COPY).use(pluginPath('copy'), [copy])
  })
}
