import type { Node } from '@babel/types'
import { toJsKey } from '@tool/shared-utils'
import { hang, indentAt, indentUnit, insertItem, removeItem, splice } from '../code/list-edit.ts'
import type { ListSpan } from '../code/list-edit.ts'
import { spanOf, UnexpectedShape } from '../code/parse-script.ts'
import { findConfig, keyOf } from './find-config.ts'
import { toJsSource } from './js-value.ts'

export type ConfigKeys = readonly (string | number)[]

interface Container extends ListSpan {
  isList: boolean
  children: [key: string, value: Node][]
}

/** An object, an array, or at the top the arguments of a call, as in ESLint's `defineConfig`. */
function toContainer(source: string, node: Node | undefined, isTop = false): Container | undefined {
  if (node?.type === 'ObjectExpression') {
    const children = node.properties.map((item): [string, Node] => [
      keyOf(source, item),
      item.type === 'ObjectProperty' ? item.value : item,
    ])
    return { ...spanOf(node), items: node.properties.map(spanOf), isList: false, children }
  }
  const isCall = isTop && node?.type === 'CallExpression' && node.arguments.length > 1
  if (!isCall && node?.type !== 'ArrayExpression') return undefined
  const items = isCall ? node.arguments : node.type === 'ArrayExpression' ? node.elements : []
  const nodes = items.filter((item) => item !== null)
  const start = isCall ? source.indexOf('(', spanOf(node.callee).end) : spanOf(node).start
  const children = nodes.map((item, index): [string, Node] => [String(index), item])
  return { start, end: spanOf(node).end, items: nodes.map(spanOf), isList: true, children }
}

/** The value of a node, with `undefined` for each part that only running it could tell. */
function toValue(source: string, node: Node | undefined, isTop = false): unknown {
  const container = toContainer(source, node, isTop)
  if (container) {
    const entries = container.children.map(([key, item]) => [key, toValue(source, item)] as const)
    return container.isList ? entries.map(([, value]) => value) : Object.fromEntries(entries)
  }
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral'
        ? -node.argument.value
        : undefined
    default:
      return undefined
  }
}

const isSpeltOut = (value: unknown): boolean =>
  value !== undefined &&
  Object.values(typeof value === 'object' ? (value ?? {}) : {}).every(isSpeltOut)

export const readJsValues = (path: string, source: string): unknown =>
  toValue(source, findConfig(path, source), true)

/** Sets one value in a JS or TS config, or with `undefined` deletes it. Code is never replaced. */
export function setJsValue(path: string, source: string, keys: ConfigKeys, value: unknown): string {
  const code = (item: unknown): string => toJsSource(item, indentUnit(source))
  let container = toContainer(source, findConfig(path, source), true)
  for (const [depth, key] of keys.entries()) {
    const computes = (count: number): UnexpectedShape =>
      new UnexpectedShape(
        `it computes ${count > 0 ? `"${keys.slice(0, count).join('.')}"` : 'its config'}`,
      )
    if (!container) throw computes(depth)
    const index = container.children.findLastIndex(([name]) => name === String(key))
    const node = container.children[index]?.[1]
    if (!node) {
      if (value === undefined) return source
      const rest = keys
        .slice(depth + 1)
        .reduceRight<unknown>((inner, name) => ({ [name]: inner }), value)
      const item = container.isList ? code(rest) : `${toJsKey(String(key))}: ${code(rest)}`
      return insertItem(source, container, container.items.length, item, ',')
    }
    if (depth === keys.length - 1) {
      if (!isSpeltOut(toValue(source, node))) throw computes(keys.length)
      if (value === undefined) return removeItem(source, container, index)
      const { start, end } = spanOf(node)
      return splice(source, start, end, hang(code(value), indentAt(source, start)))
    }
    container = toContainer(source, node)
  }
  return source
}
