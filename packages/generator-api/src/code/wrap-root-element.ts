import type { JSXElement, Node } from '@babel/types'
import { ToolError } from '@tool/shared-utils'
import { hang, indentAt, indentUnit, splice, startsLine } from './list-edit.ts'
import { calledName, findNodes, parseScript, sourceOf, spanOf, theOnly } from './parse-script.ts'

const isJsx = (node: Node): boolean => node.type === 'JSXElement' || node.type === 'JSXFragment'

/** Wraps what a React root renders. `<StrictMode>` stays outermost. */
export function wrapRootElement(path: string, source: string, openingTag: string): string {
  const name = /^<([\w$.]+)[^]*(?<!\/)>$/.exec(openingTag)?.[1]
  if (!name) {
    throw new ToolError(`wrapRootElement needs an opening tag, but got: ${openingTag}`, {
      code: 'BAD_ARGUMENT',
      hint: `For example: api.wrapRootElement(api.entryFile, '<Provider store={store}>')`,
    })
  }
  const rendered = findNodes(parseScript(path, source).ast, 'CallExpression')
    .filter(({ callee }) => /^(render|hydrate|hydrateRoot)$/.test(calledName(callee) ?? ''))
    .flatMap((call) => call.arguments.filter(isJsx))
  const root = theOnly(rendered, 'render() call with JSX')
  const tagOf = (node: JSXElement): string => sourceOf(source, node.openingElement.name)
  if (findNodes(root, 'JSXElement').some((node) => tagOf(node) === name)) return source

  const isStrict = root.type === 'JSXElement' && /(^|\.)StrictMode$/.test(tagOf(root))
  const children = isStrict ? root.children.filter((node) => sourceOf(source, node).trim()) : []
  const { start } = spanOf(children[0] ?? root)
  const { end } = spanOf(children.at(-1) ?? root)
  const inner = source.slice(start, end)
  if (!startsLine(source, start))
    return splice(source, start, end, `${openingTag}${inner}</${name}>`)

  const indent = indentAt(source, start)
  const unit = indentUnit(source)
  // Indenting the lines of a template literal would change its value.
  const body = inner.includes('`') ? inner : hang(inner, unit)
  return splice(source, start, end, `${openingTag}\n${indent}${unit}${body}\n${indent}</${name}>`)
}
