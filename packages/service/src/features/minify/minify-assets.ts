import { messageOf } from '@tool/shared-utils'
import type { Compiler } from 'webpack'
import { onAssets } from '../../core/output/compilation-assets.ts'

interface Minifier {
  name: string
  test: RegExp
  /** Part of every chunk's hash, since the options change its content. */
  options: object
  minify: (file: string, code: string, wantsMap: boolean) => Promise<{ code: string; map?: string }>
}

/** Names the map's source, by which the engine links it to the map from before minifying. */
const nameSource = (map: string, file: string): string =>
  JSON.stringify({ ...(JSON.parse(map) as object), sources: [file] })

/** Replaces each matching asset with its minified form, and keeps its source map right. */
export function minifyAssets(compiler: Compiler, { name, test, options, minify }: Minifier): void {
  const { Compilation, sources } = compiler.webpack
  compiler.hooks.thisCompilation.tap(name, ({ hooks }) => {
    hooks.chunkHash.tap(name, (_, hash) => void hash.update(JSON.stringify(options)))
  })
  onAssets(
    compiler,
    { name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE },
    async (compilation) => {
      const assets = compilation
        .getAssets()
        .filter((asset) => test.test(asset.name) && !asset.info.minimized)
      await Promise.all(
        assets.map(async ({ name: file, source }) => {
          const { source: content, map } = source.sourceAndMap()
          const code = content.toString()
          const output = await minify(file, code, Boolean(map)).catch((cause: unknown) => {
            throw new Error(`${file} cannot be minified: ${messageOf(cause)}`, { cause })
          })
          const minified =
            map && output.map
              ? new sources.SourceMapSource(
                  output.code,
                  file,
                  nameSource(output.map, file),
                  code,
                  map,
                  true,
                )
              : new sources.RawSource(output.code)
          compilation.updateAsset(file, minified, { minimized: true })
        }),
      )
    },
  )
}
