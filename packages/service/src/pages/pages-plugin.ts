import path from 'node:path'
import { isInside } from '@tool/shared-utils'
import { baseUrl } from '../app/addresses.ts'
import { toRequest } from '../app/find-entry.ts'
import { pageDefaults } from '../app/page-plugin.ts'
import type { CopyOptions } from '../bundler-plugins/copy-plugin.ts'
import type { HtmlOptions } from '../bundler-plugins/html-plugin.ts'
import { ENTRY, PLUGIN, TASK } from '../chain/chain-names.ts'
import { escapeRegExp } from '../chain/escape-reg-exp.ts'
import { pluginPath } from '../project/own-files.ts'
import type { Chain } from '../types/chain.ts'
import type { DevServerOptions } from '../types/dev-server.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import type { ServicePlugin } from '../types/plugin.ts'
import { readPages, type Page } from './read-pages.ts'

function addPages(api: PluginAPI, config: Chain, pages: Page[]): void {
  const defaults = pageDefaults(api)
  config.entryPoints.delete(ENTRY.APP)
  config.plugins.delete(PLUGIN.HTML)
  for (const { name, entry, template, filename, title, chunks, variables } of pages) {
    config.entry(name).merge(entry.map((item) => toRequest(api, item)))
    const html: HtmlOptions = {
      template,
      filename,
      title: title ?? defaults.title,
      chunks,
      templateParameters: { ...defaults.templateParameters, ...variables },
    }
    config.plugin(`${PLUGIN.HTML}-${name}`).use(pluginPath('html'), [html])
  }
  if (!config.plugins.has(PLUGIN.COPY)) return
  config.plugin(PLUGIN.COPY).tap((args) => {
    const [{ from, ignore = [] }] = args as [CopyOptions]
    const templates = pages
      .filter(({ template }) => isInside(from, template))
      .map(({ template }) => path.relative(from, template).replaceAll(path.sep, '/'))
    return [{ from, ignore: [...new Set([...ignore, ...templates])] }]
  })
}

/** What two pages use goes into a shared file. What one uses stays out of the others. */
function shareChunks({ optimization }: Chain, pages: Page[], isProduction: boolean): void {
  const countEntries = ({ chunks }: Page): number =>
    pages.filter(({ name }) => chunks.includes(name)).length
  // With a runtime each, two entries on one page would each run the modules that they share.
  if (pages.some((page) => countEntries(page) > 1)) optimization.runtimeChunk('single')
  if (!isProduction || pages.length < 2) return
  const shared = { chunks: 'initial', minChunks: 2, enforce: true }
  const vendors = { ...shared, name: 'chunk-vendors', test: /[\\/]node_modules[\\/]/, priority: 1 }
  // A shared stylesheet would move ahead of a page's own, and change the cascade.
  const common = { ...shared, name: 'chunk-common', type: /^(javascript|json)/ }
  // By default, pages that use different exports of a module would each get a copy of it.
  optimization.splitChunks({ usedExports: false, cacheGroups: { vendors, common } })
}

/** A page answers for the paths below its name, and below its file's. The longest path wins. */
function fallbackRewrites(base: string, pages: Page[]): { from: RegExp; to: string }[] {
  const routes = pages.flatMap(({ name, filename }) =>
    [...new Set([name, filename.replace(/(^|\/)index\.html$|\.html$/, '')])]
      .filter((route) => route !== '')
      .map((route) => ({ route: encodeURI(base + route), to: encodeURI(base + filename) })),
  )
  return routes
    .sort((a, b) => b.route.length - a.route.length)
    .map(({ route, to }) => ({ from: new RegExp(`^${escapeRegExp(route)}(/|$)`), to }))
}

/** The `pages` key: an entry and an HTML file for each page, in place of the single ones. */
export const pagesPlugin: ServicePlugin = (api, options) => {
  api.chainWebpack(TASK.APP, (config, { task }) => {
    // A task that extends `app` has entries of its own.
    const hasPages = task === TASK.APP && api.context.args.target !== 'lib'
    const pages = hasPages ? readPages(api) : []
    if (pages.length === 0) return
    addPages(api, config, pages)
    shareChunks(config, pages, api.context.isProduction)
  })

  api.onHook('afterConfig', ({ tasks }) => {
    const app = tasks.find(({ name }) => name === TASK.APP)
    const pages = app && api.context.command === 'serve' ? readPages(api) : []
    const fromTask = (app?.config as { devServer?: DevServerOptions } | undefined)?.devServer
    const given = options.devServer.historyApiFallback ?? fromTask?.historyApiFallback ?? true
    if (!pages[0] || !given) return
    const own = given === true ? {} : given
    const base = baseUrl(api)
    const hasIndex = pages.some(({ filename }) => filename === 'index.html')
    api.modifyUserConfig('devServer.historyApiFallback', {
      ...(!hasIndex && { index: base + pages[0].filename }),
      ...own,
      rewrites: [own.rewrites ?? [], fallbackRewrites(base, pages)].flat(),
    })
  })
}
