import type { Node, ObjectExpression, ObjectProperty, Program } from '@babel/types'
import { isRecord, toJsKey } from '@tool/shared-utils'
import { hang, indentAt, indentUnit, insertItem, splice } from '../code/list-edit.ts'
import { findNodes, parseScript, sourceOf, spanOf, UnexpectedShape } from '../code/parse-script.ts'
import { toJsSource } from './js-value.ts'

/** Looks through `defineConfig(…)`, `satisfies` and a variable for the object itself. */
function unwrap(program: Program, node: Node | null | undefined, depth = 0): ObjectExpression {
  const next = (inner: Node | null | undefined): ObjectExpression =>
    unwrap(program, inner, depth + 1)
  if (node?.type === 'ObjectExpression') return node
  if (node?.type === 'CallExpression' && node.arguments.length === 1) return next(node.arguments[0])
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression') {
    return next(node.expression)
  }
  if (node?.type === 'Identifier' && depth < 10) {
    const variables = program.body.flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    )
    return next(variables.find(({ id }) => id.type === 'Identifier' && id.name === node.name)?.init)
  }
  throw new UnexpectedShape('it does not export a plain object')
}

function findConfigObject(path: string, source: string): ObjectExpression {
  const { program } = parseScript(path, source).ast
  const exported =
    findNodes(program, 'ExportDefaultDeclaration')[0]?.declaration ??
    findNodes(program, 'AssignmentExpression').find(
      ({ left }) => sourceOf(source, left) === 'module.exports',
    )?.right
  return unwrap(program, exported)
}

const sameCode = (a: string, b: string): boolean =>
  a.replace(/\s|,(?=\s*[}\]])/g, '').replaceAll('"', "'") ===
  b.replace(/\s|,(?=\s*[}\]])/g, '').replaceAll('"', "'")

function keyOf(source: string, property: ObjectExpression['properties'][number]): string {
  if (property.type === 'SpreadElement') return ''
  return property.key.type === 'StringLiteral' ? property.key.value : sourceOf(source, property.key)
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
        : insertItem(source, list, list.items.length, `${toJsKey(key)}: ${code(item)}`)
      if (edited !== undefined) return edited
    }
    return undefined
  }
  if (node.type === 'ArrayExpression' && Array.isArray(value)) {
    const elements = node.elements.filter((element) => element !== null)
    const present = elements.map((element) => sourceOf(source, element))
    const missing = value.map(code).find((item) => !present.some((other) => sameCode(item, other)))
    const list = { ...spanOf(node), items: elements.map(spanOf) }
    return missing && insertItem(source, list, elements.length, missing)
  }
  if (sameCode(sourceOf(source, node), code(value))) return undefined
  if (!node.type.endsWith('Literal')) throw new UnexpectedShape(`it computes "${name}"`)
  const { start, end } = spanOf(node)
  return splice(source, start, end, hang(code(value), indentAt(source, start)))
}

/** Merges `value` into the object that a JS or TS config file exports. Other lines stay. */
export function mergeJsConfig(path: string, source: string, value: unknown): string {
  for (let result = source; ;) {
    const next = nextEdit(result, findConfigObject(path, result), value, 'the config')
    if (next === undefined) return result
    result = next
  }
}
