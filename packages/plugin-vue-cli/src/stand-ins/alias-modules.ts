import { createRequire } from 'node:module'
import path from 'node:path'
import {
  hasVersion,
  ownModule,
  ownPath,
  redirectRequires,
  webpackStandIn,
  type StandIn,
} from '@tool/compat'
import { hookRequire } from '@tool/internal/module-hooks'
import type { EngineModule, PluginAPI } from '@tool/service'
import { CopyPlugin } from './copy-plugin.ts'
import { htmlPlugin, PreloadPlugin } from './html-plugins.ts'
import { Placeholder, TerserPlugin } from './placeholder.ts'
import { sassFiles } from '../sass/sass-files.ts'

const VUE_LOADER = /^(@vue\/)?vue-loader(-v1[56])?(\/(lib|dist)\/plugin(\.js)?)?$/
const IN_KEYWORDS = /[\\/]ajv-keywords[\\/]dist[\\/]/

/** The file that a config gets when it requires or resolves vue-loader. */
export const vueLoaderStandIn = (): string => ownPath('./vue-loader.cjs')

/** By request, the module that takes its place for a file in `dir`, if any does. */
function listAliases(
  api: PluginAPI,
  webpack: EngineModule,
): Record<string, (dir: string) => unknown> {
  const hasOwnTerser = (dir: string) =>
    api.context.pkg.devDependencies?.['terser-webpack-plugin'] &&
    hasVersion(dir, 'terser-webpack-plugin', '5')
  return {
    '@vue/cli-service': () => ({ defineConfig: (config: unknown) => config }),
    fs: (dir) => (/[\\/]node_modules[\\/]sass$/.test(dir) ? sassFiles : undefined),
    // Version 4 of the loader, which plugins bring along, loads this and uses it only to extract.
    'webpack/lib/RuleSet': (dir) => (dir.includes('svg-sprite-loader') ? Placeholder : undefined),
    // Version 1 cannot wrap the sources of today's engines.
    'webpack-sources': (dir) =>
      hasVersion(dir, 'webpack-sources', '2') ? undefined : webpack.sources,
    // Its hooks work only if everyone has the same copy.
    'html-webpack-plugin': htmlPlugin,
    'mini-css-extract-plugin': () => ownModule('mini-css-extract-plugin'),
    '@vue/preload-webpack-plugin': () => PreloadPlugin,
    'preload-webpack-plugin': () => PreloadPlugin,
    'uglifyjs-webpack-plugin': () => TerserPlugin,
    'hard-source-webpack-plugin': () =>
      Object.assign(class extends Placeholder {}, { ExcludeModulePlugin: Placeholder }),
    'copy-webpack-plugin': () => CopyPlugin,
    'terser-webpack-plugin': (dir) => (hasOwnTerser(dir) ? undefined : TerserPlugin),
  }
}

/** With `legacy-peer-deps`, npm puts ajv-keywords beside ESLint's old ajv, and every check fails. */
function withNewAjv(request: string, file: string): string {
  const isAsked = /^ajv(\/|$)/.test(request) && IN_KEYWORDS.test(file)
  if (!isAsked || hasVersion(path.dirname(file), 'ajv', '8')) return request
  const checker = createRequire(ownPath('copy-webpack-plugin')).resolve('schema-utils')
  return createRequire(checker).resolve(request)
}

/** Answers `require()` for the packages that came with Vue CLI, which nobody had to declare. */
export function aliasModules(api: PluginAPI): StandIn {
  const webpack = webpackStandIn(api)
  const aliases = listAliases(api, webpack)
  const standIn: StandIn = (request, dir) => {
    const name = request.replace(/^(webpack\/.*)\.js$/, '$1')
    return Object.hasOwn(aliases, name) ? aliases[name]?.(dir) : undefined
  }
  // Configs put vue-loader into rules with `require.resolve`, which loads nothing.
  hookRequire(
    'vue-loader',
    (next) =>
      (request, ...rest) =>
        VUE_LOADER.test(request) ? vueLoaderStandIn() : next(request, ...rest),
  )
  return redirectRequires(api, { webpack, standIn, rename: withNewAjv })
}
