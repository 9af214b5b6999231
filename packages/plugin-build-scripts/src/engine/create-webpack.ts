import type { EngineModule, PluginAPI } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import type { Values } from '../host/types.ts'

type Constructor = new (...args: unknown[]) => object

/** A class for what Rspack lacks. Only using it fails, since many plugins import more than they use. */
function needsWebpack(name: string): Constructor {
  return class {
    constructor() {
      throw new ToolError(`${name} needs webpack: Rspack does not have it.`, {
        code: 'NEEDS_WEBPACK',
        hint: 'Run: tool remove rspack',
      })
    }
  }
}

const settingIds = (key: 'moduleIds' | 'chunkIds', value: string): Constructor =>
  class {
    apply({ options }: { options: { optimization: Values } }): void {
      options.optimization[key] = value
    }
  }

/** The members of webpack 4 that version 5 dropped, or calls in another way. */
function formerMembers(engine: EngineModule): Values {
  const IgnorePlugin = new Proxy(engine.IgnorePlugin as Constructor, {
    construct: (Target, [first, contextRegExp]: unknown[]) =>
      new Target(
        first instanceof RegExp
          ? { resourceRegExp: first, ...(contextRegExp instanceof RegExp && { contextRegExp }) }
          : first,
      ),
  })
  return {
    IgnorePlugin,
    NamedModulesPlugin: settingIds('moduleIds', 'named'),
    NamedChunksPlugin: settingIds('chunkIds', 'named'),
    HashedModuleIdsPlugin: settingIds('moduleIds', 'deterministic'),
  }
}

/** What plugins get for `webpack`: the engine in use, which loads when it is first needed. */
export function createWebpack(api: PluginAPI): EngineModule {
  const load = (): EngineModule => api.getEngine().load()
  function get(_: unknown, key: string | symbol): unknown {
    if (key === 'then' || key === '__esModule') return undefined
    const engine = load()
    if (typeof key !== 'string' || !/^[A-Z]\w*Plugin$/.test(key)) return Reflect.get(engine, key)
    const found: unknown = formerMembers(engine)[key] ?? Reflect.get(engine, key)
    return found ?? (api.bundler.name === 'rspack' ? needsWebpack(`webpack.${key}`) : undefined)
  }
  return new Proxy<EngineModule>((() => undefined) as unknown as EngineModule, {
    get,
    set: (_, key, value) => Reflect.set(load(), key, value),
    has: (_, key) => key in load(),
    apply: (_, self, args): unknown => Reflect.apply(load(), self, args),
    // Compiled `import * as webpack` copies the members.
    ownKeys: () => Object.keys(load()),
    getOwnPropertyDescriptor: (target, key) =>
      key in load()
        ? { enumerable: true, configurable: true, get: () => get(target, key) }
        : undefined,
  })
}
