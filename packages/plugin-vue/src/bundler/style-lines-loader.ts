import fs from 'node:fs'

interface LoaderContext {
  resourcePath: string
  callback(error: null, source: string, map: unknown): void
}

/**
 * Puts a style block on the lines that it has in its component, so that an error in it points at
 * the right place. Where there is a source map, the map does that.
 */
export default function styleLinesLoader(this: LoaderContext, block: string, map: unknown): void {
  const file = map ? '' : fs.readFileSync(this.resourcePath, 'utf8')
  const before = file.slice(0, Math.max(file.indexOf(block), 0))
  this.callback(null, before.replace(/[^\n]/g, '') + block, map)
}
