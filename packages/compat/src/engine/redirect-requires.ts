import fs from 'node:fs'
import path from 'node:path'
import { hookRequire } from '@tool/internal/module-hooks'
import type { EngineModule, PluginAPI } from '@tool/service'
import { findPackageDir, isInside, ToolError } from '@tool/shared-utils'
import type { Settings } from '../values/settings.ts'

/** Plugins of webpack 4 whose work is done by default now. */
const RETIRED_PLUGIN: RegExp =
  /^(NamedModules|NamedChunks|HashedModuleIds|OccurrenceOrder|ModuleConcatenation)Plugin$/

class RetiredPlugin {
  apply(): void {}
}

/** The error for a part of a config that only webpack can run. */
export const needsWebpack = (what: string, otherwise = ''): ToolError =>
  new ToolError(`${what} needs webpack, and this project builds with Rspack.`, {
    code: 'NEEDS_WEBPACK',
    hint: `${otherwise ? `${otherwise}, or run` : 'Run'}: tool remove rspack`,
  })

/** The error comes on use and not on import, since many plugins import more than they use. */
const lackingClass = (name: string): unknown =>
  class {
    constructor() {
      throw needsWebpack(`webpack.${name}`)
    }
  }

const withRetired = (members: object): object =>
  new Proxy(members, {
    get: (_, key): unknown =>
      Reflect.get(members, key) ?? (RETIRED_PLUGIN.test(String(key)) ? RetiredPlugin : undefined),
  })

/** webpack 4 took the two patterns as arguments. */
const ignorePlugin = ({ IgnorePlugin }: EngineModule): unknown =>
  new Proxy(IgnorePlugin, {
    construct: (Plugin, [first, contextRegExp]: [RegExp, RegExp?]) =>
      new Plugin(first instanceof RegExp ? { resourceRegExp: first, contextRegExp } : first),
  })

/** What old code gets for `webpack`: the engine in use, loaded late, with webpack 4's names. */
export function webpackStandIn(api: PluginAPI): EngineModule {
  const load = (): EngineModule => api.getEngine().load()
  function read(key: string | symbol): unknown {
    if (key === 'then') return undefined
    if (key === '__esModule') return true
    if (key === 'default' || key === 'webpack') return standIn
    const engine = load()
    if (key === 'IgnorePlugin') return ignorePlugin(engine)
    if (key === 'optimize' || key === 'ids') return withRetired({ ...engine[key] })
    const isLacking = api.bundler.name === 'rspack' && /^[A-Z]\w*Plugin$/.test(String(key))
    const found: unknown = Reflect.get(withRetired(engine), key)
    return found ?? (isLacking ? lackingClass(String(key)) : undefined)
  }
  const standIn = new Proxy((() => {}) as unknown as EngineModule, {
    get: (_, key) => read(key),
    set: (_, key, value) => Reflect.set(load(), key, value),
    has: (_, key) => key === 'default' || key in load(),
    apply: (_, self, args): unknown => Reflect.apply(load(), self, args),
    ownKeys: () => Object.keys(load()),
    getOwnPropertyDescriptor: (_, key) =>
      key in load() ? { enumerable: true, configurable: true, get: () => read(key) } : undefined,
  })
  return standIn
}

/** The module that takes a request's place for a file in `dir`, if any does. */
export type StandIn = (request: string, dir: string) => unknown

export interface Redirection {
  webpack: EngineModule
  /** Stand-ins beside those for the engine. */
  standIn?: StandIn
  /** Rewrites a request before it is resolved. Called for the requests of every file. */
  rename?: (request: string, file: string) => string
}

const IN_WEBPACK = /[\\/]node_modules[\\/]webpack(-dev-\w+)?[\\/](?!node_modules)/

/** Where the project's service is installed, and so where its webpack and SWC are found. */
export const serviceFolder = ({ context }: PluginAPI): string =>
  findPackageDir('@tool/service', context.root) ??
  findPackageDir('@tool/service', import.meta.dirname) ??
  import.meta.dirname

/** A file of webpack. Most of those that once lay directly in `lib/` have moved into folders. */
function findWebpackFile(folder: string, request: string): string {
  const file = path.join(folder, request.slice('webpack'.length))
  const lib = path.join(folder, 'lib')
  if (path.dirname(file) !== lib) return file
  const name = `${path.basename(file, '.js')}.js`
  const places = ['', ...fs.readdirSync(lib)].map((group) => path.join(lib, group, name))
  return places.find((place) => fs.existsSync(place)) ?? file
}

function engineModule(api: PluginAPI, webpack: EngineModule, request: string): unknown {
  if (request === 'webpack') return webpack
  const members = webpack as unknown as Record<string, Settings | undefined>
  if (request === 'mini-css-extract-plugin')
    return api.bundler.name === 'rspack' ? members.CssExtractRspackPlugin : undefined
  const [, group, name] = /^webpack\/lib\/(?:(\w+)\/)?(\w+Plugin)(?:\.js)?$/.exec(request) ?? []
  if (name === undefined) return undefined
  const hasChanged = name === 'IgnorePlugin' || RETIRED_PLUGIN.test(name)
  if (api.bundler.name !== 'rspack' && !hasChanged) return undefined
  const key = name === 'SingleEntryPlugin' ? 'EntryPlugin' : name
  return (
    (group && members[group]?.[key]) ?? (hasChanged || key in members ? members[key] : undefined)
  )
}

/**
 * Configs, plugins and loaders require webpack by name, and must get the engine that runs them.
 * This stays on, since they also load things while they compile. Gives the stand-ins in force.
 */
export function redirectRequires(api: PluginAPI, redirection: Redirection): StandIn {
  const { webpack, standIn: more, rename = (request) => request } = redirection
  const service = serviceFolder(api)
  const folder = findPackageDir('webpack', service)
  const standIn: StandIn = (request, dir) =>
    engineModule(api, webpack, request) ?? more?.(request, dir)

  const redirect = (request: string, file: string, load: (name: string) => unknown): unknown => {
    if (request.startsWith('.')) return load(request)
    if (isInside(service, file)) return load(rename(request, file))
    // webpack's own packages have to get the real one.
    const found = IN_WEBPACK.test(file) ? undefined : standIn(request, path.dirname(file))
    if (found) return found
    const isWebpack = folder && /^webpack(\/|$)/.test(request)
    return load(isWebpack ? findWebpackFile(folder, request) : rename(request, file))
  }
  // Each plugin that bundles this file has one hook, which serves the project that was loaded last.
  hookRequire(
    'engine',
    (next) =>
      (request, parent, ...rest) => {
        const load = (name: string): unknown => next(name, parent, ...rest)
        return parent?.filename ? redirect(request, parent.filename, load) : load(request)
      },
    import.meta.url,
  )
  return standIn
}
