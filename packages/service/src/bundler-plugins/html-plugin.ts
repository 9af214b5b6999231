import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { onAssets } from './on-assets.ts'
import {
  AFTER_HASH,
  entryFiles,
  integrityOf,
  publicPathOf,
  SCRIPT,
  STYLESHEET,
} from './output-files.ts'
import { escapeHtml, injectTags, renderPage } from './render-page.ts'

export interface HtmlOptions {
  /** An EJS file. While `public/index.html` does not exist, a built-in page is used. */
  template?: string
  filename?: string
  title?: string
  /** More variables for the template. */
  templateParameters?: Record<string, unknown>
  /** The entries whose files the page loads. Default: all. */
  chunks?: string[]
}

function tagsFor(compilation: Compilation, page: string, chunks: string[] | undefined): string[] {
  const { module, crossOriginLoading } = compilation.outputOptions
  const base =
    publicPathOf(compilation) ??
    ('../'.repeat(path.posix.normalize(page).split('/').length - 1) || './')
  const entries = [...compilation.entrypoints.keys()]
  if (chunks?.length && !chunks.some((name) => entries.includes(name))) {
    throw new Error(`The "chunks" of ${page} name no entry. Entries: ${entries.join(', ')}.`)
  }
  const files = entryFiles(compilation, chunks ?? entries)
  const attribute = (name: string, value: string | false | undefined): string =>
    value ? ` ${name}="${value}"` : ''
  const addresses = (extension: RegExp): string[] =>
    files
      .filter((file) => extension.test(file))
      .map(
        (file) =>
          `"${escapeHtml(base + encodeURI(file))}"` +
          attribute('integrity', integrityOf(compilation, file)) +
          attribute('crossorigin', crossOriginLoading),
      )
  const loading = module ? 'type="module"' : 'defer'
  return [
    ...addresses(STYLESHEET).map((href) => `<link rel="stylesheet" href=${href}>`),
    ...addresses(SCRIPT).map((src) => `<script ${loading} src=${src}></script>`),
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
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + AFTER_HASH.html
    onAssets(compiler, { name: 'tool:html', stage }, (compilation) => {
      // Pages written for Vue CLI read their title, and options of their own, under this name.
      const htmlWebpackPlugin = { options: { ...templateParameters, ...this.options, title } }
      const variables = { title, htmlWebpackPlugin, ...templateParameters }
      const page = renderPage(template, variables, compilation)
      const html = injectTags(page, tagsFor(compilation, filename, chunks))
      compilation.emitAsset(filename, new sources.RawSource(html))
    })
  }
}
