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

const sorted = <T>(entries: (readonly [string, T])[]): Record<string, T> =>
  Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))

function describeOutput(compilation: Compilation): object {
  const base = publicPathOf(compilation) ?? ''
  const address = (file: string): string => base + encodeURI(file)
  const chunkNames = new Map(
    [...compilation.chunks].flatMap(({ name, id, files }) =>
      [...files].map((file) => [file, `${name ?? id}${STYLESHEET.test(file) ? '.css' : '.js'}`]),
    ) as [string, string][],
  )
  const assets = compilation
    .getAssets()
    .filter(({ info }) => !info.hotModuleReplacement && !info.development)
  const entries = [...compilation.entrypoints.keys()].map((name) => {
    const files = entryFiles(compilation, [name])
    const list = (kind: RegExp): string[] => files.filter((file) => kind.test(file)).map(address)
    return [name, { js: list(SCRIPT), css: list(STYLESHEET) }] as const
  })
  const hashes = assets.flatMap(({ name }) => {
    const integrity = integrityOf(compilation, name)
    return integrity ? [[address(name), integrity] as const] : []
  })
  return {
    files: sorted(
      assets.map(({ name, info }) => [
        chunkNames.get(name) ?? info.sourceFilename ?? name,
        address(name),
      ]),
    ),
    entries: sorted(entries),
    integrity: hashes.length > 0 ? sorted(hashes) : undefined,
  }
}

/** Lists the built files by their unhashed names, for a server that writes its own pages. */
export default class ManifestPlugin {
  readonly options: { filename: string }

  constructor(options: { filename: string }) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + AFTER_HASH.manifest
    onAssets(compiler, { name: 'tool:manifest', stage }, (compilation) => {
      const text = `${JSON.stringify(describeOutput(compilation), null, 2)}\n`
      compilation.emitAsset(this.options.filename, new sources.RawSource(text))
    })
  }
}
