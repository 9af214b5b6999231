import path from 'node:path'
import { isInside, isRecord, realPath } from '@tool/shared-utils'
import type { Compiler, MultiCompiler } from 'webpack'
import type { RawConfig } from '../../core/types/chain.ts'
import type { EngineCache, ModuleLoader } from '../../core/types/engine.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { cacheKey, readSetup, type Setup } from './cache-key.ts'
import { isCacheValid, trackInputs } from './inputs.ts'
import { claimSlot, slotsFolder } from './slots.ts'

function isData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  if (value instanceof RegExp) return true
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isPlain && depth < 12 && Object.values(value).every((item) => isData(item, depth + 1))
}

/** Turns an argument of `registerCacheableLoader` into a test of a loader's file. */
function toLoaderTest(loader: string | RegExp): (file: string) => boolean {
  const withSlashes = (file: string): string => file.replaceAll('\\', '/')
  if (typeof loader !== 'string') return (file) => withSlashes(file).search(loader) >= 0
  if (!path.isAbsolute(loader))
    return (file) => withSlashes(file).includes(`/node_modules/${loader}/`)
  const real = realPath(loader)
  return (file) => path.isAbsolute(file) && isInside(real, realPath(file))
}

/** A loader is cacheable if a plugin has registered it, and its options are plain data. */
function createCacheableTest(api: PluginAPI): (loader: ModuleLoader) => boolean {
  const tests = api.listCacheableLoaders().map(toLoaderTest)
  const results = new Map<unknown, boolean>()
  const remember = (key: unknown, test: () => boolean): boolean =>
    results.get(key) ?? results.set(key, test()).get(key) === true
  return ({ path: file, options }) =>
    remember(file, () => tests.some((matches) => matches(file))) &&
    (!isRecord(options) || remember(options, () => isData(options)))
}

interface TaskCache {
  config: RawConfig
  /** Returns what to call once the engine has closed. */
  attach?: (compiler: Compiler) => () => void
}

function openCache(api: PluginAPI, cache: EngineCache, config: RawConfig, setup: Setup): TaskCache {
  const key = cacheKey(config, setup)
  const home = slotsFolder(api.context.root)
  const slot = key && claimSlot(home, key, isCacheValid)
  if (!slot) return { config }
  const cached = { ...config, ...cache.configure(config, slot.data) }
  // The marker lies in node_modules, where an engine would otherwise not check it.
  const unmanagedPaths = [...(cached.snapshot?.unmanagedPaths ?? []), home]
  return {
    config: { ...cached, snapshot: { ...cached.snapshot, unmanagedPaths } },
    attach(compiler) {
      const isCacheable = createCacheableTest(api)
      // Any other loader may read undeclared files, or keep state for a plugin. Its modules depend
      // on the marker, a file that only this run has, so the next run compiles them again.
      cache.attach(compiler, (loaders) => (loaders.every(isCacheable) ? undefined : slot.marker))
      const listInputs = trackInputs(compiler, slot, setup)
      return () => slot.release(listInputs)
    },
  }
}

/** The engine's compiler, with a cache on disk for each task that has no `cache` of its own. */
export function createCachedCompiler(api: PluginAPI, configs: RawConfig[]): MultiCompiler {
  const { args } = api.context
  const engine = api.getEngine()
  const cache = args.cache === false || args.dryRun ? undefined : engine.cache
  let setup: Setup | undefined
  const caches = configs.map((config): TaskCache => {
    if (!cache || config.cache !== undefined) return { config }
    return openCache(api, cache, config, (setup ??= readSetup(api)))
  })
  // In production mode, webpack would compile every module again on each edit.
  const fallback = args.watch ? { cache: true } : {}
  const compiler = engine.createCompiler(
    caches.map(({ config }) => (config.cache === undefined ? { ...config, ...fallback } : config)),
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
