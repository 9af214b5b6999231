import path from 'node:path'
import type { RawConfig } from '../types/chain.ts'
import type { Slot } from './slots.ts'

const NEVER = 2 ** 31 - 1

/** What makes an engine keep its work in a slot. Whether that work still holds is checked by us. */
export function engineSettings(config: RawConfig, slot: Slot, isRspack: boolean): RawConfig {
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
