import path from 'node:path'
import { isRecord } from '@tool/shared-utils'
import type { Compiler, MultiCompiler } from 'webpack'
import type { RawConfig } from '../../core/types/chain.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { cacheKey, readSetup, type Setup } from './cache-key.ts'
import { areInputsSound, followInputs } from './inputs.ts'
import { claimSlot, slotsFolder, type Slot } from './slots.ts'

const NEVER = 2 ** 31 - 1

/** What makes an engine keep its work in a slot. Whether that work still holds is checked by us. */
function engineSettings(config: RawConfig, slot: Slot, isRspack: boolean): RawConfig {
  const unmanagedPaths = [
    ...(config.snapshot?.unmanagedPaths ?? []),
    path.dirname(path.dirname(slot.marker)),
  ]
  if (isRspack) {
    const cache = { type: 'persistent', storage: { type: 'filesystem', location: slot.data } }
    const byContent = { timestamp: true, hash: true }
    return {
      cache: cache as unknown as RawConfig['cache'],
      snapshot: { module: byContent, resolve: byContent, ...config.snapshot, unmanagedPaths },
    }
  }
  // Hashing every file is much of what a cache costs, and `areInputsSound` finds what times hide.
  const byTime = { timestamp: true }
  return {
    cache: {
      type: 'filesystem',
      cacheLocation: slot.data,
      // Writing blocks the thread, so it waits for the end and never delays a hot update.
      idleTimeout: NEVER,
      idleTimeoutForInitialStore: NEVER,
      idleTimeoutAfterLargeChanges: NEVER,
      maxMemoryGenerations: Infinity,
      allowCollectingMemory: false,
      buildDependencies: { defaultWebpack: [] },
    },
    snapshot: { module: byTime, resolve: byTime, ...config.snapshot, unmanagedPaths },
  }
}

const NAME = 'tool:cache'

/** Loaders whose result follows from their options and the files that they declare. */
const PURE = new RegExp(
  [
    /^builtin:/,
    /\/service\/dist\/loaders\/swc-loader\./,
    /\/plugin-(vue|react)\/dist\//,
    /\/plugin-react-scripts\/dist\/.*(flow|jsx-pragma)-loader\./,
    /\/node_modules\/(@rspack\/(core|plugin-react-refresh)|rspack-vue-loader)\//,
    /\/node_modules\/(@pmmmwh\/react-refresh-webpack-plugin|mini-css-extract-plugin)\//,
    /\/node_modules\/(css|style|vue-style)-loader\//,
  ]
    .map(({ source }) => source)
    .join('|'),
)

function isData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  if (value instanceof RegExp) return true
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isPlain && depth < 12 && Object.values(value).every((item) => isData(item, depth + 1))
}

/**
 * Any other loader may read files without saying so, or keep state for a plugin. Its modules get a
 * dependency on a file that only this run has: they compile once in each run, hot updates aside.
 */
function rerunForeignLoaders(compiler: Compiler, marker: string, isRspack: boolean): void {
  const verdicts = new Map<unknown, boolean>()
  const remember = (key: unknown, judge: () => boolean): boolean =>
    verdicts.get(key) ?? verdicts.set(key, judge()).get(key) === true
  const isPure = (file: string, options: unknown): boolean =>
    remember(file, () => PURE.test(file.replaceAll('\\', '/'))) &&
    (!isRecord(options) || remember(options, () => isData(options)))

  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation)
    if (isRspack) {
      hooks.loader.tap(NAME, (context) => {
        const { loaders, addDependency } = context as unknown as RspackLoaderContext
        if (!loaders.every(({ path, options }) => isPure(path, options))) addDependency(marker)
      })
    } else {
      hooks.beforeSnapshot.tap(NAME, ({ loaders, buildInfo }) => {
        if (loaders.every(({ loader, options }) => isPure(loader, options))) return
        const files = buildInfo?.fileDependencies as Set<string> | undefined
        files?.add(marker)
      })
    }
  })
}

interface RspackLoaderContext {
  loaders: { path: string; options: unknown }[]
  addDependency: (file: string) => void
}

interface TaskCache {
  config: RawConfig
  /** Returns what to call once the engine has closed. */
  attach?: (compiler: Compiler) => () => void
}

function openCache(api: PluginAPI, config: RawConfig, setup: Setup): TaskCache {
  const key = cacheKey(config, setup)
  const slot = key && claimSlot(slotsFolder(api.context.root), key, areInputsSound)
  if (!slot) return { config }
  const isRspack = api.bundler.name === 'rspack'
  return {
    config: { ...config, ...engineSettings(config, slot, isRspack) },
    attach(compiler) {
      rerunForeignLoaders(compiler, slot.marker, isRspack)
      const listInputs = followInputs(compiler, slot, setup)
      return () => slot.release(listInputs)
    },
  }
}

/** The engine's compiler, with a cache on disk for each task that has no `cache` of its own. */
export function createCachedCompiler(api: PluginAPI, configs: RawConfig[]): MultiCompiler {
  const { args } = api.context
  const isWanted =
    args.cache !== false && !args.dryRun && ['webpack', 'rspack'].includes(api.bundler.name)
  let setup: Setup | undefined
  const caches = configs.map((config): TaskCache => {
    if (!isWanted || config.cache !== undefined) return { config }
    return openCache(api, config, (setup ??= readSetup(api)))
  })
  // In production mode, webpack would compile every module again on each edit.
  const fallback = args.watch ? { cache: true } : {}
  const compiler = api
    .getEngine()
    .createCompiler(
      caches.map(({ config }) =>
        config.cache === undefined ? { ...config, ...fallback } : config,
      ),
    )
  const endings = compiler.compilers.map((child, index) => caches[index]?.attach?.(child))
  const close = compiler.close.bind(compiler)
  compiler.close = (callback) =>
    close((error) => {
      if (!error) for (const end of endings.splice(0)) end?.()
      callback(error)
    })
  return compiler
}
