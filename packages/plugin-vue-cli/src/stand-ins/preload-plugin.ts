import type { Compilation, Compiler } from '@tool/compat'
import { htmlPlugin } from './html-plugin.ts'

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
