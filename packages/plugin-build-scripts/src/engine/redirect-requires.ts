import fs from 'node:fs'
import Module from 'node:module'
import path from 'node:path'
import type { EngineModule, PluginAPI } from '@tool/service'
import { findPackageDir } from '@tool/shared-utils'
import type { Values } from '../host/types.ts'
import { loadHtmlPlugin } from './load-html-plugin.ts'
import { serviceFolder } from './service-folder.ts'

type Load = (request: string, parent?: { filename?: string | null }, isMain?: boolean) => unknown

interface Redirection {
  webpack: EngineModule
  isRspack: boolean
  /** The folder of the service's webpack. */
  folder: string
}

// Node has one `require`, so it serves the project that was loaded last.
let current: Redirection | undefined

/** Rspack's class for a file such as `webpack/lib/optimize/LimitChunkCountPlugin`. */
function findRspackClass(webpack: EngineModule, file: string): unknown {
  const [, group, name] = /^webpack\/lib\/(?:(\w+)\/)?(\w+Plugin)(?:\.js)?$/.exec(file) ?? []
  if (name === undefined) return undefined
  const members = webpack as unknown as Record<string, Values | undefined>
  const key = name === 'SingleEntryPlugin' ? 'EntryPlugin' : name
  return (group && members[group]?.[key]) ?? members[key]
}

/** A file of webpack. Most of those that once lay directly in `lib/` have moved into folders. */
function findWebpackFile(folder: string, request: string): string {
  const file = path.join(folder, request.slice('webpack/'.length))
  const lib = path.join(folder, 'lib')
  const name = `${path.basename(file, '.js')}.js`
  if (path.dirname(file) !== lib) return file
  const places = ['', ...fs.readdirSync(lib)].map((group) => path.join(lib, group, name))
  return places.find(fs.existsSync) ?? file
}

function redirect(request: string, issuer: string, load: (request: string) => unknown): unknown {
  const { webpack, isRspack, folder } = current as Redirection
  if (request === 'webpack') return webpack
  if (request === 'html-webpack-plugin') return loadHtmlPlugin(issuer) ?? load(request)
  if (isRspack && request === 'mini-css-extract-plugin') {
    return Reflect.get(webpack, 'CssExtractRspackPlugin')
  }
  if (!request.startsWith('webpack/')) return load(request)
  const found = isRspack ? findRspackClass(webpack, request) : undefined
  return found ?? load(findWebpackFile(folder, request))
}

/** Plugins and their loaders require webpack by name, and must get the engine that runs them. */
export function redirectRequires(api: PluginAPI, webpack: EngineModule): void {
  const folder = findPackageDir('webpack', serviceFolder) as string
  const isFirst = current === undefined
  current = { webpack, folder, isRspack: api.bundler.name === 'rspack' }
  if (!isFirst) return
  const loader = Module as unknown as { _load: Load }
  const original = loader._load.bind(Module)
  loader._load = (request, parent, isMain) => {
    const load = (name: string): unknown => original(name, parent, isMain)
    const issuer = parent?.filename
    const isForEngine = !issuer || issuer.startsWith(serviceFolder + path.sep)
    return isForEngine ? load(request) : redirect(request, issuer, load)
  }
}
