import type { Node, ObjectExpression, Program } from '@babel/types'
import { findNodes, parseScript, sourceOf } from '../code/parse-script.ts'

/** Looks through `defineConfig(…)`, `satisfies` and a variable for the value itself. */
function unwrap(program: Program, node: Node | null | undefined, depth = 0): Node | undefined {
  const next = (inner: Node | null | undefined): Node | undefined =>
    unwrap(program, inner, depth + 1)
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
  return node ?? undefined
}

/** What a JS or TS config file exports. */
export function findConfig(path: string, source: string): Node | undefined {
  const { program } = parseScript(path, source).ast
  const exported =
    findNodes(program, 'ExportDefaultDeclaration')[0]?.declaration ??
    findNodes(program, 'AssignmentExpression').find(
      ({ left }) => sourceOf(source, left) === 'module.exports',
    )?.right
  return unwrap(program, exported)
}

export function keyOf(source: string, property: ObjectExpression['properties'][number]): string {
  if (property.type === 'SpreadElement') return ''
  if (property.key.type === 'StringLiteral') return property.key.value
  const name = sourceOf(source, property.key)
  return property.computed ? `[${name}]` : name
}
