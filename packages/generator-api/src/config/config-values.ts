import type { Node } from '@babel/types'
import { parseJson, toJsKey, ToolError } from '@tool/shared-utils'
import { parseDocument, type Document } from 'yaml'
import { editJson } from '../code/edit-json.ts'
import {
  hang,
  indentAt,
  indentUnit,
  insertItem,
  removeItem,
  splice,
  type ListSpan,
} from '../code/list-edit.ts'
import { spanOf, UnexpectedShape } from '../code/parse-script.ts'
import { findConfig, keyOf } from './find-config.ts'
import { toJsSource } from './js-value.ts'

type ConfigKeys = readonly (string | number)[]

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

const readJsValues = (path: string, source: string): unknown =>
  toValue(source, findConfig(path, source), true)

/** Sets one value in a JS or TS config, or with `undefined` deletes it. Code is never replaced. */
function setJsValue(path: string, source: string, keys: ConfigKeys, value: unknown): string {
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

const isScript = (path: string): boolean => /\.[cm]?[jt]s$/.test(path)
const isYaml = (path: string): boolean => /\.ya?ml$/.test(path)

function parseYaml(text: string): Document {
  const document = parseDocument(text)
  if (document.errors.length > 0) throw new UnexpectedShape('it is not valid YAML')
  return document
}

function withValue(data: unknown, [key, ...rest]: ConfigKeys, value: unknown): unknown {
  if (key === undefined) return value
  const isContainer = typeof data === 'object' && data !== null
  if (!isContainer && value === undefined) return data
  const entries = new Map<string, unknown>(isContainer ? Object.entries(data) : [])
  entries.set(String(key), withValue(entries.get(String(key)), rest, value))
  const kept = [...entries].filter(([, item]) => item !== undefined)
  return Array.isArray(data) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

function explained<T>(path: string, verb: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof UnexpectedShape)) throw error
    throw new ToolError(`${path} cannot be ${verb} here, because ${error.message}.`, {
      code: 'UNEXPECTED_SHAPE',
      file: path,
      hint: 'Change the file in an editor.',
    })
  }
}

/** The values that a JS, TS, JSON or YAML config spells out. Its code is not run. */
export function readConfigValues(path: string, text: string): unknown {
  return explained(path, 'read', (): unknown => {
    if (isScript(path)) return readJsValues(path, text)
    return isYaml(path) ? parseYaml(text).toJS() : parseJson(text, path)
  })
}

/** The text of a config with one value set, or with `undefined` deleted. Comments stay. */
export function setConfigValue(
  path: string,
  text: string,
  keys: ConfigKeys,
  value: unknown,
): string {
  return explained(path, 'changed', () => {
    if (isScript(path)) return setJsValue(path, text, keys, value)
    if (!isYaml(path)) return editJson(text, withValue(parseJson(text, path), keys, value), path)
    const document = parseYaml(text)
    if (value !== undefined) document.setIn(keys, value)
    else if (document.hasIn(keys)) document.deleteIn(keys)
    return document.toString({ indent: indentUnit(text).length, lineWidth: 0 })
  })
}
