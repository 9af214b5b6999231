import type { EngineModule, PluginAPI } from '@tool/service'
import { ToolError } from '@tool/shared-utils'

/** Plugins of webpack 4 whose work is done by default now. */
export const RETIRED_PLUGIN: RegExp =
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
