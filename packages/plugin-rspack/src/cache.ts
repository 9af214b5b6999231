import type { EngineCache, RawConfig } from '@tool/service'

const TAP = 'tool:cache'

interface RspackLoaderContext {
  loaders: { path: string; options: unknown }[]
  addDependency: (file: string) => void
}

/** Rspack's persistent cache, in the folder that the service chooses. */
export const cache: EngineCache = {
  configure(config, folder) {
    const persistent = { type: 'persistent', storage: { type: 'filesystem', location: folder } }
    const byContent = { timestamp: true, hash: true }
    return {
      cache: persistent as unknown as RawConfig['cache'],
      snapshot: { module: byContent, resolve: byContent, ...config.snapshot },
    }
  },
  attach({ hooks, webpack }, extraDependency) {
    hooks.compilation.tap(TAP, (compilation) => {
      webpack.NormalModule.getCompilationHooks(compilation).loader.tap(TAP, (context) => {
        const { loaders, addDependency } = context as unknown as RspackLoaderContext
        const file = extraDependency(loaders)
        if (file) addDependency(file)
      })
    })
  },
}
