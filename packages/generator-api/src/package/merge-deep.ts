import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@tool/shared-utils'

export interface DeepMergeRules {
  /** `null` and `undefined` remove a key. */
  prune?: boolean
  /** Decides a value that is there already and cannot be merged. Default: the new one. */
  replace?: (keys: readonly string[], present: unknown, asked: unknown) => unknown
  /** Where a new key goes. Default: last. */
  position?: (key: string, keys: readonly string[], parents: readonly string[]) => number
}

/** Merges objects by key, and adds to arrays the items that they lack. Changes neither input. */
export function mergeDeep(
  present: unknown,
  asked: unknown,
  rules: DeepMergeRules = {},
  parents: readonly string[] = [],
): unknown {
  if (asked === undefined || asked === null) {
    if (rules.prune) return undefined
    if (asked === undefined) return present
  }
  if (Array.isArray(present) && Array.isArray(asked)) {
    const lacks = (item: unknown): boolean => !present.some((had) => isDeepStrictEqual(had, item))
    return [...(present as unknown[]), ...(asked as unknown[]).filter(lacks)]
  }
  if (!isRecord(asked) || !(present === undefined || isRecord(present))) {
    const value = isRecord(asked) ? (mergeDeep(undefined, asked, rules, parents) ?? {}) : asked
    const isNew = present === undefined || isDeepStrictEqual(present, value)
    return isNew || !rules.replace ? value : rules.replace(parents, present, value)
  }

  const entries = Object.entries(present ?? {})
  for (const [key, item] of Object.entries(asked)) {
    const keys = entries.map(([name]) => name)
    const index = keys.indexOf(key)
    const value = mergeDeep(entries[index]?.[1], item, rules, [...parents, key])
    const at = index === -1 ? (rules.position?.(key, keys, parents) ?? keys.length) : index
    if (value === undefined) entries.splice(at, index === -1 ? 0 : 1)
    else entries.splice(at, index === -1 ? 0 : 1, [key, value])
  }
  const onlyPruned = present === undefined && entries.length === 0 && Object.keys(asked).length > 0
  return onlyPruned ? undefined : Object.fromEntries(entries)
}

/** The value that `keys` lead to. */
export function valueAt(value: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (inner, key) => (isRecord(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined),
    value,
  )
}
