import type { Compiler, MultiCompiler } from 'webpack'
import type { RawConfig } from '../types/chain.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { cacheKey } from './cache-key.ts'
import { engineSettings } from './engine-settings.ts'
import { followInputs } from './follow-inputs.ts'
import { areInputsSound } from './inputs.ts'
import { readSetup, type Setup } from './read-setup.ts'
import { rerunForeignLoaders } from './rerun-foreign-loaders.ts'
import { claimSlot, slotsFolder } from './slots.ts'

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
