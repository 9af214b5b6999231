import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@tool/shared-utils'
import { isSorted, sortKeys } from '../package/key-order.ts'
import { mergeLines, type Side, type ThreeWay } from './merge-lines.ts'

/** Decides a value that both sides changed. `keys` leads to it. */
export type Referee = (keys: readonly string[], values: ThreeWay<unknown>) => Side

const own = (record: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : undefined

/** My keys in my order, with each new key of theirs after the one that precedes it there. */
function mergeKeys(mine: readonly string[], theirs: readonly string[]): string[] {
  if (mine.length > 0 && isSorted(mine) && isSorted(theirs)) {
    return sortKeys([...new Set([...mine, ...theirs])])
  }
  const keys = [...mine]
  theirs.forEach((key, index) => {
    if (!keys.includes(key)) keys.splice(keys.indexOf(theirs[index - 1] ?? key) + 1, 0, key)
  })
  return keys
}

/** Merges parsed JSON key by key and item by item. `undefined` stands for a missing value. */
export function mergeJson(
  values: ThreeWay<unknown>,
  referee: Referee,
  keys: readonly string[] = [],
): unknown {
  const { mine, base, theirs } = values
  if (isDeepStrictEqual(base, theirs) || isDeepStrictEqual(mine, theirs)) return mine
  if (isDeepStrictEqual(mine, base)) return theirs

  const [a, b, c] = [mine, base, theirs].map((value) => (value === undefined ? {} : value))
  if (isRecord(a) && isRecord(b) && isRecord(c)) {
    const entries = mergeKeys(Object.keys(a), Object.keys(c))
      .map((key): [string, unknown] => {
        const inner = { mine: own(a, key), base: own(b, key), theirs: own(c, key) }
        return [key, mergeJson(inner, referee, [...keys, key])]
      })
      .filter(([, value]) => value !== undefined)
    const isGone = entries.length === 0 && (mine === undefined || theirs === undefined)
    return isGone ? undefined : Object.fromEntries(entries)
  }

  const lists = [mine, base, theirs].map((value) => (value === undefined ? [] : value))
  if (lists.every((list) => Array.isArray(list))) {
    const [x = [], y = [], z = []] = lists.map((list) => list.map((item) => JSON.stringify(item)))
    const items = mergeLines({ mine: x, base: y, theirs: z }, referee(keys, values), () => true)
    return items.map((item): unknown => JSON.parse(item))
  }
  return values[referee(keys, values)]
}
