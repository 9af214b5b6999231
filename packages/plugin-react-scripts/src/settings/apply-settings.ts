import type { PluginAPI } from '@tool/service'
import { findSource } from './project-layout.ts'
import { publicUrl } from './public-url.ts'

/** Fills in the keys that the project's own config has left at their defaults. */
export function applySettings(api: PluginAPI): void {
  const { pkg, isProduction } = api.context
  const { env } = process
  api.modifyUserConfig(({ entry, outputDir, publicPath, assetsDir, sourceMap }) => ({
    entry: entry ?? findSource(api, 'index'),
    outputDir: env.BUILD_PATH || (outputDir === 'dist' ? 'build' : outputDir),
    publicPath:
      env.PUBLIC_URL || publicPath === '/' ? publicUrl(pkg.homepage, env.PUBLIC_URL) : publicPath,
    assetsDir: assetsDir || 'static',
    sourceMap: sourceMap ?? (!isProduction || env.GENERATE_SOURCEMAP !== 'false'),
  }))
}
