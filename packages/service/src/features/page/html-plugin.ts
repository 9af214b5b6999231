import path from 'node:path'
import { isToolError, messageOf, readText } from '@tool/shared-utils'
import ejs from 'ejs'
import type { Compilation, Compiler } from 'webpack'
import {
  AFTER_HASH,
  entryFiles,
  integrityOf,
  onAssets,
  publicPathOf,
  SCRIPT,
  STYLESHEET,
} from '../../core/output/compilation-assets.ts'

const DEFAULT_TEMPLATE = path.join('public', 'index.html')

const BUILT_IN_PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title><%= title %></title>
  </head>
  <body>
    <div id="app"></div>
  </body>
</html>
`

const escapeHtml = (text: string): string => ejs.escapeXML(text)

/** Renders the template, and adds it to the files that the compilation watches. */
function renderPage(
  template: string | undefined,
  variables: Record<string, unknown>,
  compilation: Compilation,
): string {
  const text = template ? readText(template) : undefined
  if (template) {
    compilation[text === undefined ? 'missingDependencies' : 'fileDependencies'].add(template)
  }
  if (!template) return ejs.render(BUILT_IN_PAGE, variables)
  const file = path.relative(compilation.compiler.context, template)
  if (text === undefined) {
    if (template.endsWith(DEFAULT_TEMPLATE)) return ejs.render(BUILT_IN_PAGE, variables)
    throw new Error(`The page template ${file} does not exist. Create it, or correct its path.`)
  }
  // EJS would read an included file as UTF-8, and nothing would watch it.
  const includer = (name: string, found: string | undefined) => {
    const included = found && readText(found)
    if (!found || included === undefined) throw new Error(`There is no file ${name} to include.`)
    compilation.fileDependencies.add(found)
    return { template: included }
  }
  try {
    const data = { ...variables, process: { env: variables } }
    return ejs.render(text, data, { filename: template, includer })
  } catch (cause) {
    const lines = messageOf(cause).trim().split('\n')
    const line = /:(\d+)$/.exec(lines[0] ?? '')?.[0] ?? ''
    const reason = line ? lines.at(-1) : lines[0]?.replace(/ in .* while compiling ejs/, '')
    if (isToolError(cause)) throw new Error(`${reason}\n${cause.hint}`, { cause })
    const known = Object.keys(variables).join(', ')
    throw new Error(`${file}${line}: ${reason}\nThe page can use: ${known}.`, { cause })
  }
}

/** Puts tags at the end of the head, or as near to it as the page allows. */
function injectTags(html: string, tags: string[]): string {
  const visible = html.replace(/<!--.*?-->|<script\b.*?<\/script>/gis, (part) =>
    '_'.repeat(part.length),
  )
  const place = [/[ \t]*<\/head\s*>/i, /[ \t]*<body\b/i, /[ \t]*<\/html\s*>/i]
    .map((pattern) => pattern.exec(visible))
    .find((match) => match !== null)
  const at = place?.index ?? html.length
  const indent = /^[ \t]*/.exec(place?.[0] ?? '')?.[0] ?? ''
  return html.slice(0, at) + tags.map((tag) => `${indent}  ${tag}\n`).join('') + html.slice(at)
}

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
