import { afterHashing, builtAssets, putAsset, type Compiler } from '@tool/compat'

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
