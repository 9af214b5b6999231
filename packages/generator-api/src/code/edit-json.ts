import { isDeepStrictEqual } from 'node:util'
import { isRecord, parseJson } from '@tool/shared-utils'
import { diffArrays } from 'diff'
import { parseTree, type Node } from 'jsonc-parser'
import { hang, indentAt, indentUnit, insertItem, removeItem, splice } from './list-edit.ts'
import type { ListSpan, Span } from './list-edit.ts'

const toSpan = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })
const toList = (node: Node): ListSpan => ({
  ...toSpan(node),
  items: node.children?.map(toSpan) ?? [],
})

/** The text after one more edit towards `wanted`, or `undefined` when `node` already equals it. */
function nextEdit(text: string, node: Node, current: unknown, wanted: unknown): string | undefined {
  if (isDeepStrictEqual(current, wanted)) return undefined
  const stringify = (value: unknown): string => JSON.stringify(value, null, indentUnit(text))
  const children = node.children ?? []

  if (isRecord(current) && isRecord(wanted)) {
    const keys = children.map((property) => property.children?.[0]?.value as string)
    const wantedKeys = Object.keys(wanted)
    const added = wantedKeys.find((key) => !keys.includes(key))
    if (added !== undefined) {
      const index = keys.indexOf(wantedKeys[wantedKeys.indexOf(added) - 1] ?? added) + 1
      const property = `${JSON.stringify(added)}: ${stringify(wanted[added])}`
      return insertItem(text, toList(node), index, property)
    }
    const removed = keys.findIndex((key) => !Object.hasOwn(wanted, key))
    if (removed !== -1) return removeItem(text, toList(node), removed)
    const key = wantedKeys.find((name) => !isDeepStrictEqual(current[name], wanted[name])) ?? ''
    const value = children[keys.lastIndexOf(key)]?.children?.[1]
    return value && nextEdit(text, value, current[key], wanted[key])
  }

  if (Array.isArray(current) && Array.isArray(wanted)) {
    const parts = diffArrays<unknown>(current, wanted, { comparator: isDeepStrictEqual })
    const addition = parts.findIndex(({ added }) => added)
    const first = addition === -1 ? parts.findIndex(({ removed }) => removed) : addition
    const index = parts.slice(0, first).reduce((sum, { count }) => sum + count, 0)
    if (addition === -1) return removeItem(text, toList(node), index)
    return insertItem(text, toList(node), index, stringify(parts[addition]?.value[0]))
  }

  const { start, end } = toSpan(node)
  return splice(text, start, end, hang(stringify(wanted), indentAt(text, start)))
}

/**
 * Edits a JSON text until it holds `value`, and leaves every other line as it is: comments,
 * indentation and trailing commas stay. A new key goes after the one that precedes it in `value`.
 */
export function editJson(text: string, value: unknown, file: string): string {
  const wanted: unknown = JSON.parse(JSON.stringify(value))
  for (let result = text; ;) {
    const current = parseJson(result, file)
    const tree = parseTree(result, [], { allowTrailingComma: true })
    const next = tree && nextEdit(result, tree, current, wanted)
    if (next === undefined) return result
    result = next
  }
}
