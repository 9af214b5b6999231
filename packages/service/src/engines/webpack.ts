import { createRequire } from 'node:module'
import { findPackageDir, messageOf, missingPackagesError, ToolError } from '@tool/shared-utils'
import { builtFile } from '../core/own-files.ts'
import type { DevServerClass, EngineCache, EngineModule } from '../core/types/engine.ts'
import type { ServicePlugin } from '../core/types/plugin-api.ts'

const require = createRequire(import.meta.url)
const load = (): EngineModule => require('webpack') as EngineModule

const NEVER = 2 ** 31 - 1
const TAP = 'tool:cache'

const cache: EngineCache = {
  configure(config, folder) {
    // Hashing every file is slow, and the service finds the changes that timestamps miss.
    const byTime = { timestamp: true }
    return {
      cache: {
        type: 'filesystem',
        cacheLocation: folder,
        // Writing blocks the thread, so it waits for the end and never delays a hot update.
        idleTimeout: NEVER,
        idleTimeoutForInitialStore: NEVER,
        idleTimeoutAfterLargeChanges: NEVER,
        maxMemoryGenerations: Infinity,
        allowCollectingMemory: false,
        buildDependencies: { defaultWebpack: [] },
      },
      snapshot: { module: byTime, resolve: byTime, ...config.snapshot },
    }
  },
  attach({ hooks, webpack }, extraDependency) {
    hooks.compilation.tap(TAP, (compilation) => {
      const { beforeSnapshot } = webpack.NormalModule.getCompilationHooks(compilation)
      beforeSnapshot.tap(TAP, ({ loaders, buildInfo }) => {
        const file = extraDependency(
          loaders.map(({ loader, options }) => ({ path: loader, options })),
        )
        const dependencies = buildInfo?.fileDependencies as Set<string> | undefined
        if (file) dependencies?.add(file)
      })
    })
    // webpack would parse every loader to find its imports. The service tracks those files already.
    hooks.done.tap(TAP, ({ compilation }) => compilation.buildDependencies.clear())
  },
}

/** The default engine. */
export const webpackPlugin: ServicePlugin = ({ registerEngine, context: { root } }) => {
  registerEngine({
    name: 'webpack',
    load,
    cache,
    eject: {
      importLine: "import webpack from 'webpack'",
      packages: ['webpack'],
      devDependencies: { 'webpack-cli': '^7.3.0', 'webpack-dev-server': '^5.2.7' },
    },
    createCompiler(configs) {
      try {
        return load()(configs)
      } catch (cause) {
        if (!(cause instanceof Error) || cause.name !== 'ValidationError') throw cause
        const reasons = messageOf(cause).replace(/^.*\n/, '')
        throw new ToolError(`webpack refuses the config:\n${reasons}`, {
          code: 'BAD_ENGINE_CONFIG',
          hint: 'Run "tool-service inspect" to see the whole config.',
          cause,
        })
      }
    },
    async loadDevServer() {
      const name = 'webpack-dev-server'
      const dir = findPackageDir(name, root) ?? findPackageDir(name, builtFile(''))
      if (dir) return require(dir) as DevServerClass
      throw await missingPackagesError(root, [`${name}@5`], 'Serving with webpack')
    },
  })
}
