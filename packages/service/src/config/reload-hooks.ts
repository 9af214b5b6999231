import type { InitializeHook, ResolveHook } from 'node:module'

export interface ReloadData {
  urls: string[]
}

const generations = new Map<string, number>()

export const initialize: InitializeHook<ReloadData> = ({ urls }) => {
  for (const url of urls) generations.set(url, (generations.get(url) ?? 0) + 1)
}

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const resolved = await nextResolve(specifier, context)
  const generation = generations.get(resolved.url)
  return generation ? { ...resolved, url: `${resolved.url}?reload=${generation}` } : resolved
}
