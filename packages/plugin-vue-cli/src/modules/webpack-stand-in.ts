import type { EngineModule, PluginAPI } from '@tool/service'
import { Placeholder } from '../stand-ins/placeholder.ts'

/** Plugins of webpack 4 whose work is done by default now. */
const BUILT_IN =
  /^(NamedModules|NamedChunks|HashedModuleIds|OccurrenceOrder|ModuleConcatenation)Plugin$/

const withPlaceholders = <Target extends object>(target: Target): Target =>
  new Proxy(target, {
    get: (_, key) =>
      Reflect.get(target, key) ?? (BUILT_IN.test(String(key)) ? Placeholder : undefined),
  })

/** Webpack 4 took the two patterns as arguments. */
function ignorePlugin({ IgnorePlugin }: EngineModule): unknown {
  return new Proxy(IgnorePlugin, {
    construct: (Plugin, [first, contextRegExp]: [RegExp, RegExp?]) =>
      new Plugin(first instanceof RegExp ? { resourceRegExp: first, contextRegExp } : first),
  })
}

/** What `require('webpack')` gives: the engine that runs, with the names that webpack 4 had. */
export function webpackStandIn(api: PluginAPI): object {
  const load = (): EngineModule => api.getEngine().load()
  function read(key: string | symbol): unknown {
    if (key === 'then') return undefined
    // Otherwise a compiled `import` would copy the own keys, of which a proxy has none.
    if (key === '__esModule') return true
    if (key === 'default' || key === 'webpack') return standIn
    const engine = load()
    if (key === 'IgnorePlugin') return ignorePlugin(engine)
    if (key === 'optimize' || key === 'ids') return withPlaceholders({ ...engine[key] })
    return Reflect.get(withPlaceholders(engine), key)
  }
  const standIn: object = new Proxy(() => {}, {
    get: (_, key) => read(key),
    has: (_, key) => read(key) !== undefined,
    apply: (_, self, args) => Reflect.apply(load(), self, args) as unknown,
  })
  return standIn
}
