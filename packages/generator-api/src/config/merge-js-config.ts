import type { Node, ObjectExpression, ObjectProperty } from '@babel/types'
import { isRecord, toJsKey } from '@tool/shared-utils'
import { hang, indentAt, indentUnit, insertItem, splice } from '../code/list-edit.ts'
import { sourceOf, spanOf, UnexpectedShape } from '../code/parse-script.ts'
import { sameTokens } from '../code/same-tokens.ts'
import { findConfig, keyOf } from './find-config.ts'
import { toJsSource } from './js-value.ts'

function findConfigObject(path: string, source: string): ObjectExpression {
  const config = findConfig(path, source)
  if (config?.type === 'ObjectExpression') return config
  throw new UnexpectedShape('it does not export a plain object')
}

/** The source after one more edit, or `undefined` when `node` already holds `value`. */
function nextEdit(source: string, node: Node, value: unknown, name: string): string | undefined {
  const code = (item: unknown): string => toJsSource(item, indentUnit(source))
  if (node.type === 'ObjectExpression' && isRecord(value)) {
    const list = { ...spanOf(node), items: node.properties.map(spanOf) }
    for (const [key, item] of Object.entries(value)) {
      const property = node.properties.findLast((candidate) => keyOf(source, candidate) === key)
      const edited = property
        ? nextEdit(source, (property as Partial<ObjectProperty>).value ?? property, item, key)
        : insertItem(source, list, list.items.length, `${toJsKey(key)}: ${code(item)}`, ',')
      if (edited !== undefined) return edited
    }
    return undefined
  }
  if (node.type === 'ArrayExpression' && Array.isArray(value)) {
    const elements = node.elements.filter((element) => element !== null)
    const present = elements.map((element) => sourceOf(source, element))
    const missing = value
      .map(code)
      .find((item) => !present.some((other) => sameTokens(item, other)))
    const list = { ...spanOf(node), items: elements.map(spanOf) }
    return missing && insertItem(source, list, elements.length, missing, ',')
  }
  if (sameTokens(sourceOf(source, node), code(value))) return undefined
  if (!node.type.endsWith('Literal')) throw new UnexpectedShape(`it computes "${name}"`)
  const { start, end } = spanOf(node)
  return splice(source, start, end, hang(code(value), indentAt(source, start)))
}

/** Merges `value` into the object that a JS or TS config file exports. Other lines stay. */
export function mergeJsConfig(path: string, source: string, value: unknown): string {
  // Each edit completes one part of the value. Only code that prints differently once parsed could
  // loop.
  let result = source
  for (let left = toJsSource(value).split(/[,:]/).length; left >= 0; left--) {
    const next = nextEdit(result, findConfigObject(path, result), value, 'the config')
    if (next === undefined) return result
    result = next
  }
  throw new UnexpectedShape('the value is not a single expression')
}
