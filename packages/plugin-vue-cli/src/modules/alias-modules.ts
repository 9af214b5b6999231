import Module from 'node:module'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, isInside, realPath } from '@tool/shared-utils'
import { CopyPlugin } from '../stand-ins/copy-plugin.ts'
import { htmlPlugin } from '../stand-ins/html-plugin.ts'
import { Placeholder } from '../stand-ins/placeholder.ts'
import { PreloadPlugin } from '../stand-ins/preload-plugin.ts'
import { TerserPlugin } from '../stand-ins/terser-plugin.ts'
import { ownModule, versionFrom, vueLoaderStandIn } from './own-files.ts'
import { redirectRequest } from './redirect-request.ts'
import { sassFiles } from './sass-files.ts'
import { webpackStandIn } from './webpack-stand-in.ts'

type Load = (request: string, parent?: { filename?: string | null }, ...rest: unknown[]) => unknown

/** Gives the module that takes a request's place for a file in `dir`, if any does. */
export type Aliases = Record<string, (dir: string) => unknown>

const VUE_LOADER = /^(@vue\/)?vue-loader(-v1[56])?(\/(lib|dist)\/plugin(\.js)?)?$/

let current: { aliases: Aliases; service: string } | undefined

function listAliases(api: PluginAPI): Aliases {
  const webpack = webpackStandIn(api)
  const isRspack = (): boolean => api.bundler.name === 'rspack'
  const inLib = ['NamedChunks', 'NamedModules', 'HashedModuleIds', 'Define', 'Provide', 'Ignore']
  return {
    '@vue/cli-service': () => ({ defineConfig: (config: unknown) => config }),
    webpack: () => webpack,
    fs: (dir) => (/[\\/]node_modules[\\/]sass$/.test(dir) ? sassFiles : undefined),
    ...Object.fromEntries(
      inLib.map((name) => [
        `webpack/lib/${name}Plugin`,
        (): unknown => Reflect.get(webpack, `${name}Plugin`),
      ]),
    ),
    // Version 4 of the loader, which plugins bring along, loads this and uses it only to extract.
    'webpack/lib/RuleSet': (dir) => (dir.includes('svg-sprite-loader') ? Placeholder : undefined),
    // Version 1 cannot wrap the sources of today's engines.
    'webpack-sources': (dir): unknown =>
      (versionFrom(dir, 'webpack-sources')?.[0] ?? 0) < 2
        ? Reflect.get(webpack, 'sources')
        : undefined,
    // Its hooks work only if everyone has the same copy.
    'html-webpack-plugin': htmlPlugin,
    'mini-css-extract-plugin': (): unknown =>
      isRspack()
        ? Reflect.get(webpack, 'CssExtractRspackPlugin')
        : ownModule('mini-css-extract-plugin'),
    '@vue/preload-webpack-plugin': () => PreloadPlugin,
    'preload-webpack-plugin': () => PreloadPlugin,
    'uglifyjs-webpack-plugin': () => TerserPlugin,
    'hard-source-webpack-plugin': () =>
      Object.assign(class extends Placeholder {}, { ExcludeModulePlugin: Placeholder }),
    'copy-webpack-plugin': () => CopyPlugin,
    'terser-webpack-plugin': (dir) =>
      api.context.pkg.devDependencies?.['terser-webpack-plugin'] &&
      (versionFrom(dir, 'terser-webpack-plugin')?.[0] ?? 0) >= 5
        ? undefined
        : TerserPlugin,
  }
}

/**
 * Answers `require()` for the packages that came with Vue CLI, which configs and plugins use
 * without declaring them. It stays on, since plugins also load things while they compile.
 */
export function aliasModules(api: PluginAPI): Aliases {
  const { root } = api.context
  const isFirst = current === undefined
  const service = realPath(findPackageDir('@tool/service', root) ?? path.join(root, '@tool'))
  current = { aliases: listAliases(api), service }
  if (!isFirst) return current.aliases

  const modules = Module as unknown as Record<'_load' | '_resolveFilename', Load>
  const { _load: load, _resolveFilename: resolve } = modules
  // Configs put this one into rules with `require.resolve`, which loads nothing.
  modules._resolveFilename = function (request, ...rest) {
    return VUE_LOADER.test(request) ? vueLoaderStandIn() : resolve.call(this, request, ...rest)
  }
  // The service and webpack's own packages have to get the real ones.
  const isEngine = /[\\/]node_modules[\\/](webpack|webpack-dev-\w+)[\\/](?!node_modules)/
  modules._load = function (request, parent, ...rest) {
    const file = parent?.filename
    const name = request.replace(/^(webpack\/.*)\.js$/, '$1')
    const isAliased = file && current && Object.hasOwn(current.aliases, name)
    const standIn =
      isAliased && current && !isEngine.test(file) && !isInside(`${current.service}/dist`, file)
        ? current.aliases[name]?.(path.dirname(file))
        : undefined
    return (
      standIn ?? load.call(this, file ? redirectRequest(request, file) : request, parent, ...rest)
    )
  }
  return current.aliases
}
