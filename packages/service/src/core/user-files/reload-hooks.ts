import type { InitializeHook, ResolveHook } from 'node:module'
import { addressForReload, hideFormatWarning, startGeneration } from './reload-address.ts'

// Where Node lacks `registerHooks`, it runs this file in a thread, and reads modules there.
hideFormatWarning()

export const initialize: InitializeHook<string[]> = startGeneration

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const resolved = await nextResolve(specifier, context)
  return { ...resolved, url: addressForReload(resolved.url, context.parentURL) }
}
