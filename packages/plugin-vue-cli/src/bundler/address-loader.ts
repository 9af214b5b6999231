interface LoaderContext {
  getOptions(): { keepsRootPaths: boolean }
  callback(error: null, source: string, map: unknown): void
}

/** Reads the addresses in a stylesheet as Vue CLI's css-loader did. */
export default function addressLoader(this: LoaderContext, source: string, map: unknown): void {
  // `~` marks a package or an alias, which the engines find without it.
  let css = source.replace(/(url\(\s*["']?|@import\s+["'])~(?!\/)/g, '$1')
  // Version 4 left a path from the site's root to the server.
  if (this.getOptions().keepsRootPaths) {
    css = css.replace(/(?<!@import\s+)url\(\s*["']?\/(?!\/)/g, '/* webpackIgnore: true */ $&')
  }
  this.callback(null, css, map)
}
