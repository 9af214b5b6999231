import fs from 'node:fs'
import path from 'node:path'
import { ownPath, templateFile, type Compilation, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { isInside, realPath, ToolError } from '@tool/shared-utils'
import { inOutput, listPages } from '../config/load-options.ts'
import { CopyPlugin } from '../stand-ins/copy-plugin.ts'
import { CorsPlugin, htmlPlugin, MovePlugin, PreloadPlugin } from '../stand-ins/html-plugins.ts'
import type { VueProject } from '../vue-project.ts'
import { clientEnv } from './shape-base.ts'

/** The names of the plugins that only an app has. */
export const FOR_PAGES: RegExp = /^(html|preload|prefetch|copy|cors|move-index)(-|$)/

function htmlDefaults(vue: VueProject): Settings & { template: string } {
  const { api, cliVersion } = vue
  const own = api.resolve('public/index.html')
  const minify = { removeComments: true, collapseWhitespace: true, keepClosingSlash: true }
  return {
    title: api.context.pkg.name,
    template: fs.existsSync(own) ? own : ownPath('../template/index.html'),
    scriptLoading: cliVersion < 5 ? 'blocking' : 'defer',
    ...(cliVersion < 5 && api.context.isProduction && { minify }),
    // A config for version 4 that calls this leaves the tags out.
    templateParameters: (compilation: Compilation, files: object, ...rest: object[]) => ({
      compilation,
      webpackConfig: compilation.options,
      htmlWebpackPlugin: { files, tags: rest.at(-2), options: rest.at(-1) },
      // The service's own variables, for a page that was not written for Vue CLI.
      title: (rest.at(-1) as Settings | undefined)?.title,
      MODE: api.context.mode,
      ...clientEnv(vue),
    }),
  }
}

function addHints(config: Chain, page?: { name: string; filename?: string }): void {
  for (const [rel, type] of Object.entries({ preload: 'initial', prefetch: 'asyncChunks' })) {
    const which = page
      ? { includeHtmlNames: [page.filename ?? ''], include: { type, entries: [page.name] } }
      : { include: type }
    const options = { rel, ...which, fileBlacklist: [/\.map$/, /hot-update\.js$/] }
    config.plugin(page ? `${rel}-${page.name}` : rel).use(PreloadPlugin, [options])
  }
}

/** The argument of `copy`, in the form of the version that the project had. */
function copyArgument({ api, cliVersion }: VueProject, templates: string[]): object {
  const from = api.resolve('public')
  const pattern = { from, to: api.resolve(api.projectOptions.outputDir), toType: 'dir' }
  const files = templates.map((file) => api.resolve(templateFile(file)))
  if (cliVersion < 5) {
    const globs = files.map((file) => ({ glob: path.relative(from, file), matchBase: false }))
    return [{ ...pattern, ignore: ['.DS_Store', ...globs] }]
  }
  const ignore = ['**/.DS_Store', ...files.map((file) => file.replaceAll('\\', '/'))]
  return { patterns: [{ ...pattern, noErrorOnMissing: true, globOptions: { ignore } }] }
}

/** A page may be written outside the output folder, but not over the project's own files. */
function guardPage({ api, options }: VueProject, page: string, templates: string[]): void {
  const file = realPath(api.resolve(options.outputDir, page))
  const own = ['src', ...templates.map(templateFile)].map((name) => realPath(api.resolve(name)))
  // The service itself refuses an output folder in such a place.
  if (!page.startsWith('../') || !own.some((place) => isInside(place, file))) return
  throw new ToolError(
    `A page cannot be written to ${file}, which is one of the project's sources.`,
    {
      code: 'UNSAFE_OUTPUT',
      hint: 'Correct "indexPath", or the "filename" of the page. Both start from the output folder.',
    },
  )
}

/** The pages by html-webpack-plugin, whose template language and hooks projects rely on. */
export function shapePages(config: Chain, vue: VueProject): void {
  const { api, options, cliVersion } = vue
  const defaults = htmlDefaults(vue)
  const pages = config.plugins.has('html') ? [] : listPages(vue)
  if (config.plugins.has('html')) {
    config.plugin('html').use(htmlPlugin(), [defaults])
    if (cliVersion < 5) addHints(config)
  }
  for (const [name, { entry: _, template = defaults.template, ...page }] of pages) {
    config.plugin(`html-${name}`).use(htmlPlugin(), [{ ...defaults, ...page, template }])
    if (cliVersion < 5) addHints(config, { name, filename: page.filename })
  }

  const templates = pages.flatMap(([, { template }]) => template ?? [])
  const written = [
    inOutput(vue, options.indexPath),
    ...pages.flatMap(([, page]) => page.filename ?? []),
  ]
  for (const page of written) guardPage(vue, page, [defaults.template, ...templates])
  const copy = copyArgument(vue, [defaults.template, ...templates])
  config.plugin('copy').use(CopyPlugin, [copy as never])
  if (options.crossorigin !== undefined || options.integrity) {
    config.plugin('cors').use(CorsPlugin, [{ crossorigin: options.crossorigin }])
  }
  if (options.indexPath !== 'index.html' && api.context.command !== 'serve') {
    config.plugin('move-index').use(MovePlugin, ['index.html', inOutput(vue, options.indexPath)])
  }
}
