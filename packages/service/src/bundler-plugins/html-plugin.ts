import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { onAssets } from './on-assets.ts'
import { escapeHtml, injectTags, renderPage } from './render-page.ts'

export interface HtmlOptions {
  /** An EJS file. While it does not exist, a built-in page is used. */
  template?: string
  filename?: string
  title?: string
  /** More variables for the template. */
  templateParameters?: Record<string, unknown>
  /** The entries whose files the page loads. Default: all. */
  chunks?: string[]
}

function tagsFor(compilation: Compilation, page: string, chunks: string[] | undefined): string[] {
  const { publicPath, module, crossOriginLoading } = compilation.outputOptions
  const base =
    publicPath === undefined || publicPath === 'auto'
      ? '../'.repeat(path.posix.normalize(page).split('/').length - 1) || './'
      : compilation.getPath(publicPath, { hash: compilation.hash ?? '' })
  const files = [...compilation.entrypoints]
    .filter(([name]) => chunks?.includes(name) ?? true)
    .flatMap(([, entry]) => [...entry.getFiles()])
    .filter((file) => !compilation.getAsset(file)?.info.hotModuleReplacement)
  const crossOrigin = crossOriginLoading ? ` crossorigin="${crossOriginLoading}"` : ''
  const addresses = (extension: RegExp): string[] =>
    [...new Set(files)]
      .filter((file) => extension.test(file))
      .map((file) => `"${escapeHtml(base + encodeURI(file))}"${crossOrigin}`)
  const loading = module ? 'type="module"' : 'defer'
  return [
    ...addresses(/\.css(\?|$)/).map((href) => `<link rel="stylesheet" href=${href}>`),
    ...addresses(/\.m?js(\?|$)/).map((src) => `<script ${loading} src=${src}></script>`),
  ]
}

export default class HtmlPlugin {
  readonly options: HtmlOptions

  constructor(options: HtmlOptions = {}) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { filename = 'index.html', title = 'App', templateParameters, chunks } = this.options
    const template = this.options.template && path.resolve(compiler.context, this.options.template)
    const { Compilation, sources } = compiler.webpack
    // File names are final once the content hashes are.
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 1
    onAssets(compiler, { name: 'tool:html', stage }, (compilation) => {
      const page = renderPage(template, { title, ...templateParameters }, compilation)
      const html = injectTags(page, tagsFor(compilation, filename, chunks))
      compilation.emitAsset(filename, new sources.RawSource(html))
    })
  }
}
