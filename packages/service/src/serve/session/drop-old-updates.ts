import path from 'node:path'
import type { Compiler } from 'webpack'

const KEPT_UPDATES = 30

/**
 * The engines keep every hot update in memory for as long as the server runs. Only the last few
 * are of use: a page that is further behind finds its update missing, and reloads.
 */
export function dropOldUpdates(compiler: Compiler): void {
  const updates: string[][] = []
  compiler.hooks.afterDone.tap('serve', ({ compilation }) => {
    const files = compilation
      .getAssets()
      .filter(({ info }) => info.hotModuleReplacement)
      .flatMap(({ name, info }) => [name, info.related?.sourceMap ?? []].flat())
      .map((name) => path.join(compiler.outputPath, name.replace(/\?.*/, '')))
    if (files.length > 0) updates.push(files)
    const old = updates.length > KEPT_UPDATES ? updates.shift() : undefined
    // An edit that is taken back gives an earlier hash again, and so an earlier name.
    const kept = new Set(updates.flat())
    for (const file of old ?? []) {
      if (!kept.has(file)) compiler.outputFileSystem?.unlink?.(file, () => {})
    }
  })
}
