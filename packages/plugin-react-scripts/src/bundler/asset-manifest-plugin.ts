import path from 'node:path'
import { afterHashing, builtAssets, putAsset, type Compilation, type Compiler } from '@tool/compat'

interface Options {
  /** The address that the files are served from. */
  base: string
  entry: string
}

function describeOutput(compilation: Compilation, { base, entry }: Options): object {
  const keys = new Map<string, string>()
  for (const { name, files } of compilation.chunks) {
    for (const file of name ? files : []) {
      keys.set(file, name + path.extname(file))
      keys.set(`${file}.map`, `${name}${path.extname(file)}.map`)
    }
  }
  const assets = builtAssets(compilation)
  const files = assets.map(({ name, info: { sourceFilename } }) => {
    const source = sourceFilename?.replace(/\?.*/s, '')
    const unhashed = source && path.posix.join(path.posix.dirname(name), path.basename(source))
    return [keys.get(name) ?? unhashed ?? name, base + name] as const
  })
  const isBuilt = (file: string): boolean => assets.some(({ name }) => name === file)
  const entrypoints = [...(compilation.entrypoints.get(entry)?.getFiles() ?? [])]
    .filter(isBuilt)
    .sort()
  return { files: Object.fromEntries(files.sort(([a], [b]) => (a < b ? -1 : 1))), entrypoints }
}

/** Writes `asset-manifest.json` in the shape that readers of a react-scripts build expect. */
export default class AssetManifestPlugin {
  readonly options: Options

  constructor(options: Options) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    afterHashing(compiler, { name: 'react-scripts:asset-manifest', step: 6 }, (compilation) => {
      const manifest = describeOutput(compilation, this.options)
      putAsset(compilation, 'asset-manifest.json', JSON.stringify(manifest, null, 2))
    })
  }
}
