import fs from 'node:fs'
import path from 'node:path'
import type { Compiler } from 'webpack'
import { AFTER_HASH, onAssets } from '../../core/output/compilation-assets.ts'

export interface CopyOptions {
  /** The folder whose files go into the output as they are. */
  from: string
  /** Paths within that folder to leave out. */
  ignore?: string[]
}

const IGNORED_NAMES = ['.DS_Store', 'Thumbs.db', '.git']

/** Follows symbolic links, but not back into a folder that it is already in. */
function listFiles(dir: string, trail: string[] = []): string[] {
  const real = fs.realpathSync(dir)
  if (trail.includes(real)) return []
  return fs
    .readdirSync(dir)
    .filter((name) => !IGNORED_NAMES.includes(name))
    .sort()
    .flatMap((name) => {
      const file = path.join(dir, name)
      const stats = fs.statSync(file, { throwIfNoEntry: false })
      if (stats?.isDirectory()) return listFiles(file, [...trail, real])
      return stats?.isFile() ? [file] : []
    })
}

export default class CopyPlugin {
  readonly options: CopyOptions

  constructor(options: CopyOptions) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { from, ignore = [] } = this.options
    const { Compilation, sources } = compiler.webpack
    // After the minifiers and the page, so that nothing rewrites these files.
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + AFTER_HASH.copy
    onAssets(compiler, { name: 'tool:copy', stage }, (compilation) => {
      if (!fs.existsSync(from)) return
      compilation.contextDependencies.add(from)
      for (const file of listFiles(from)) {
        const name = path.relative(from, file).replaceAll(path.sep, '/')
        if (ignore.includes(name)) continue
        if (compilation.getAsset(name)) {
          const source = path.relative(compiler.context, file)
          throw new Error(`${source} has the name of a file that the build writes. Rename it.`)
        }
        compilation.emitAsset(name, new sources.RawSource(fs.readFileSync(file)), { copied: true })
      }
    })
  }
}
