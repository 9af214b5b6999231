import { isRecord } from '@tool/shared-utils'

const isPlain = (value: unknown): value is Settings =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype

/**
 * Lists are joined, plain objects merged, and anything else replaced. What is taken from `next`
 * is a copy, so that changing the result never changes the project's own objects.
 */
export function mergeValues(old: unknown, next: unknown): unknown {
  if (Array.isArray(next)) {
    const copies = next.map((item) => mergeValues(undefined, item))
    return Array.isArray(old) ? old.concat(copies) : copies
  }
  return isPlain(next) ? mergeConfig(isPlain(old) ? old : {}, next) : next
}

/** `mergeValues` for two objects. A key that is `undefined` in `extra` changes nothing. */
export function mergeConfig<Config extends object>(base: Config, extra: object): Config {
  const merged = Object.entries(extra)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, mergeValues((base as Settings)[key], value)] as const)
  return { ...base, ...Object.fromEntries(merged) }
}

/** Options that a project or an old plugin wrote, which may hold anything. */
export type Settings = Record<string, unknown>

export type Callback = (...args: unknown[]) => unknown
