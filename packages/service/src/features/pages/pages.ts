import fs from 'node:fs'
import path from 'node:path'
import { escapeRegExp } from '@tool/internal/text'
import { isInside } from '@tool/shared-utils'
import { ENTRY, PLUGIN, TASK } from '../../core/chain/chain-names.ts'
import { badValueError } from '../../core/config/check-value.ts'
import { pageFilename, toPageOptions } from '../../core/config/config-schema.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { Chain } from '../../core/types/chain.ts'
import type { DevServerOptions } from '../../core/types/dev-server.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { baseUrl, toRequest } from '../app/app.ts'
import type { CopyOptions } from '../page/copy-plugin.ts'
import type { HtmlOptions } from '../page/html-plugin.ts'
import { pageDefaults } from '../page/page.ts'

/** A page with its defaults filled in. */
interface Page {
  name: string
  entry: string[]
  template: string
  filename: string
  title?: string
  chunks: string[]
  variables: Record<string, unknown>
}

/** The configured pages, or none for an app with one page. */
function readPages({ projectOptions: { pages = {} }, resolve }: PluginAPI): Page[] {
  return Object.entries(pages).map(([name, given]) => {
    const page = toPageOptions(given)
    const { entry, template, filename: _, title, chunks = [name], ...variables } = page
    if (template !== undefined && !fs.existsSync(resolve(template))) {
      throw badValueError(
        { key: `pages.${name}.template`, file: 'the config' },
        `names ${template}, which does not exist.`,
      )
    }
    const own = `public/${name}.html`
    return {
      name,
      entry: [entry].flat(),
      template: resolve(template ?? (fs.existsSync(resolve(own)) ? own : 'public/index.html')),
      filename: pageFilename(name, page),
      title,
      chunks,
      variables,
    }
  })
}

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

/** Modules that several pages use go into a shared chunk. All others stay in their own page. */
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

/** A page is served for the paths below its name or its file name. The longest match wins. */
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
