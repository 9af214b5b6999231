import {
  afterHashing,
  builtAssets,
  ownModule,
  putAsset,
  type Compilation,
  type Compiler,
  type Settings,
} from '@tool/compat'
import type HtmlWebpackPlugin from 'html-webpack-plugin'

/** Gives the tags of built scripts and stylesheets their `crossorigin` and `integrity`. */
export class CorsPlugin {
  options: { crossorigin?: string }

  constructor(options: CorsPlugin['options']) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const crossorigin = this.options.crossorigin ?? 'anonymous'
    afterHashing(compiler, { name: 'vue-cli:cors', step: 2 }, (compilation) => {
      const assets = builtAssets(compilation)
      const files = assets.filter(({ name }) => /\.(m?js|css)(\?|$)/.test(name))
      const complete = (tag: string): string => {
        const address = /\s(?:src|href)=["']?([^"'\s>]+)/.exec(tag)?.[1] ?? ''
        const file = files.find(({ name }) => `/${address}`.endsWith(`/${name}`))
        if (!file || /\scrossorigin/.test(tag)) return tag
        const hash = /\srel=["']?prefetch/.test(tag) ? '' : (file.info.integrity as string)
        const added = ` crossorigin="${crossorigin}"${hash ? ` integrity="${hash}"` : ''}`
        return tag.replace(/\s*(?:\s\/|(?<=["'])\/)?>$/, (end) => added + end)
      }
      for (const { name, source } of assets.filter((asset) => asset.name.endsWith('.html'))) {
        const html = String(source.source()).replace(/<(script|link)\s[^>]*>/g, complete)
        putAsset(compilation, name, html)
      }
    })
  }
}

/** Writes a page elsewhere, with the addresses that it would have had in its old place. */
export class MovePlugin {
  from: string
  to: string

  constructor(from: string, to: string) {
    this.from = from
    this.to = to
  }

  apply(compiler: Compiler): void {
    afterHashing(compiler, { name: 'vue-cli:move-index', step: 3 }, (compilation) => {
      if (compilation.getAsset(this.from)) compilation.renameAsset(this.from, this.to)
    })
  }
}

type HtmlClass = typeof HtmlWebpackPlugin

let made: HtmlClass | undefined

/** Version 3 of the plugin sorted chunks itself, and did not hand the tags to a template. */
function upgrade({ chunksSortMode, templateParameters, ...options }: Settings = {}): Settings {
  const isSorted = chunksSortMode === 'manual' || typeof chunksSortMode === 'function'
  if (isSorted) options.chunksSortMode = chunksSortMode
  if (typeof templateParameters === 'function' && templateParameters.length === 3) {
    const given = templateParameters as (...args: unknown[]) => unknown
    options.templateParameters = (...args: unknown[]) => given(...args.toSpliced(2, 1))
  } else if (templateParameters !== undefined) options.templateParameters = templateParameters
  return options
}

/** html-webpack-plugin 5, which also takes the options of version 3. */
export function htmlPlugin(): HtmlClass {
  made ??= new Proxy(ownModule<HtmlClass>('html-webpack-plugin'), {
    construct: (Plugin, [options]: [Settings?], target) =>
      Reflect.construct(Plugin, [upgrade(options)], target) as object,
  })
  return made
}

interface PreloadOptions {
  rel?: string
  include?: string | string[] | { type?: string; chunks?: string[]; entries?: string[] }
  as?: string | ((href: string) => string)
  fileWhitelist?: RegExp[]
  fileBlacklist?: RegExp[]
  includeHtmlNames?: string[]
  excludeHtmlNames?: string[]
}

const KINDS = Object.entries({
  style: /\.css(\?|$)/,
  font: /\.(woff2?|ttf|otf|eot)(\?|$)/,
  image: /\.(png|jpe?g|gif|webp|avif|svg)(\?|$)/,
})

function listFiles(compilation: Compilation, include: PreloadOptions['include']): string[] {
  const wanted = typeof include === 'string' ? { type: include } : include
  const { type, chunks, entries } = Array.isArray(wanted) ? { chunks: wanted } : { ...wanted }
  if (type === 'allAssets') return compilation.getAssets().map(({ name }) => name)
  const initial = [...compilation.entrypoints]
    .filter(([name]) => entries?.includes(name) ?? true)
    .flatMap(([, entry]) => [...entry.chunks])
  const lazy = initial.flatMap((chunk) => [...chunk.getAllAsyncChunks()])
  const all = type === 'initial' ? initial : type === 'asyncChunks' ? lazy : [...initial, ...lazy]
  return all
    .filter(({ name }) => chunks?.includes(name ?? '') ?? true)
    .flatMap(({ files }) => [...files])
}

/** Adds `preload` or `prefetch` links to a page, with the options of Vue CLI 4's plugin. */
export class PreloadPlugin {
  options: PreloadOptions

  constructor(options: PreloadOptions = {}) {
    this.options = { rel: 'preload', include: 'asyncChunks', fileBlacklist: [/\.map/], ...options }
  }

  apply(compiler: Compiler): void {
    const { rel = '', include, as, fileWhitelist, fileBlacklist } = this.options
    const { includeHtmlNames, excludeHtmlNames } = this.options
    const matches = (file: string, patterns?: RegExp[]) => patterns?.some((one) => one.test(file))
    const toTag = (href: string) => {
      const guessed = KINDS.find(([, pattern]) => pattern.test(href))?.[0] ?? 'script'
      const kind = typeof as === 'function' ? as(href) : (as ?? guessed)
      const more = { as: kind, ...(kind === 'font' && { crossorigin: '' }) }
      const attributes = { href, rel, ...(rel === 'preload' && more) }
      return { tagName: 'link', voidTag: true, meta: {}, attributes }
    }

    compiler.hooks.thisCompilation.tap('PreloadPlugin', (compilation) => {
      const hooks = htmlPlugin().getCompilationHooks(compilation)
      // Last, so that a plugin which inlines files does not take these links for its own.
      hooks.alterAssetTagGroups.tap({ name: 'PreloadPlugin', stage: 100 }, (page) => {
        const name = page.outputName
        if (excludeHtmlNames?.includes(name) || includeHtmlNames?.includes(name) === false) {
          return page
        }
        const files = [...new Set(listFiles(compilation, include))]
          .filter((file) => (matches(file, fileWhitelist) ?? true) && !matches(file, fileBlacklist))
          .filter((file) => !file.includes('.hot-update.'))
        page.headTags.unshift(...files.sort().map((file) => toTag(page.publicPath + file)))
        return page
      })
    })
  }
}
