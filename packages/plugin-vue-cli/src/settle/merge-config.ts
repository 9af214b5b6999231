import { isRecord } from '@tool/shared-utils'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype

/** A copy of plain data, so that changing the config never changes the project's own objects. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  return isPlain(value) ? mergeConfig({}, value) : value
}

/** Merges as Vue CLI did: lists are joined, plain objects merged, and anything else replaced. */
export function mergeConfig<Config extends object>(base: Config, extra: object): Config {
  const merged = { ...base } as Record<string, unknown>
  for (const [key, value] of Object.entries(extra) as [string, unknown][]) {
    const old = merged[key]
    if (Array.isArray(old) && Array.isArray(value)) merged[key] = old.concat(copy(value))
    else if (isPlain(old) && isPlain(value)) merged[key] = mergeConfig(old, value)
    else if (value !== undefined) merged[key] = copy(value)
  }
  return merged as Config
}
