import type { CallExpression, JSXElement, Node, Statement } from '@babel/types'
import { ToolError } from '@tool/shared-utils'
import {
  hang,
  indentAt,
  indentUnit,
  insertItem,
  lineStart,
  splice,
  startsLine,
} from './list-edit.ts'
import {
  calledName,
  findNodes,
  parseScript,
  sameTokens,
  sourceOf,
  spanOf,
  theOnly,
  UnexpectedShape,
} from './parse-script.ts'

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

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g

const createsApp = ({ callee }: CallExpression): boolean =>
  ['createApp', 'createSSRApp'].includes(calledName(callee) ?? '')

/** `a` for `a.b().c()`, and `a()` for `a().b()`. */
function chainStart(node: Node): Node {
  if (node.type !== 'CallExpression' || createsApp(node)) return node
  return node.callee.type === 'MemberExpression' ? chainStart(node.callee.object) : node
}

/** Adds `.use(args)` to a Vue app, right before it is mounted. */
export function injectAppUse(path: string, source: string, args: string): string {
  const { ast } = parseScript(path, source)
  const calls = findNodes(ast, 'CallExpression')
  const creation = theOnly(calls.filter(createsApp), 'createApp() call')
  const variable = findNodes(ast, 'VariableDeclarator').find(
    ({ init }) => init && chainStart(init) === creation,
  )?.id
  const onApp = (method: string): CallExpression[] =>
    calls.filter((call) => {
      const start = chainStart(call)
      const isVariable =
        variable?.type === 'Identifier' &&
        start.type === 'Identifier' &&
        start.name === variable.name
      return calledName(call.callee) === method && (start === creation || isVariable)
    })

  // A call to which the user has added options still counts.
  const installs = (call: CallExpression): boolean => {
    const given = call.arguments.map((argument) => sourceOf(source, argument))
    return [given.join(','), given[0] ?? ''].some((code) => sameTokens(code, args))
  }
  if (onApp('use').some(installs)) return source

  const mount = theOnly(onApp('mount'), 'mount() call on the app')
  if (mount.callee.type !== 'MemberExpression' || mount.callee.computed)
    throw new UnexpectedShape('its app is not mounted')
  const { object, property } = mount.callee
  // The outermost statement that does not hold the creation: a router must be installed before
  // `router.isReady().then(() => app.mount())` starts to wait.
  const holds = (outer: Node, inner: Node): boolean =>
    spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end
  const statement = findNodes(ast, 'ExpressionStatement').find(
    (node) => holds(node, mount) && !holds(node, creation),
  )
  const blocks = [ast.program, ...findNodes(ast, 'BlockStatement')]
  // Not so as the body of an `if` without braces, or above the line that makes the app.
  const takesLineBefore = (node: Statement): boolean =>
    startsLine(source, spanOf(node).start) &&
    spanOf(node).start > spanOf(creation).end &&
    blocks.some(({ body }) => body.includes(node))
  if (variable && statement && takesLineBefore(statement)) {
    const { start } = spanOf(statement)
    const semicolon = /^[([`]|;$/.test(sourceOf(source, statement)) ? ';' : ''
    const line = `${indentAt(source, start)}${sourceOf(source, variable)}.use(${args})${semicolon}\n`
    const comment = statement.leadingComments?.find((node) => startsLine(source, node.start ?? 0))
    const at = lineStart(source, comment?.start ?? start)
    return splice(source, at, at, line)
  }
  const gap = source.slice(spanOf(object).end, spanOf(property).start)
  const dot =
    spanOf(object).end + gap.replace(COMMENT, (text) => ' '.repeat(text.length)).indexOf('.')
  const ownLine = dot > spanOf(object).end && startsLine(source, dot)
  return splice(source, dot, dot, `.use(${args})${ownLine ? `\n${indentAt(source, dot)}` : ''}`)
}

/** Adds a property to the options of the root Vue instance. */
export function injectRootOption(path: string, source: string, option: string): string {
  const { ast } = parseScript(path, source)
  const roots = [
    ...findNodes(ast, 'NewExpression').filter(({ callee }) => calledName(callee) === 'Vue'),
    ...findNodes(ast, 'CallExpression').filter(createsApp),
  ]
  const [options] = theOnly(roots, 'new Vue() or createApp() call').arguments
  if (options?.type !== 'ObjectExpression') {
    throw new UnexpectedShape('its root options are not written as an object')
  }
  const keyOf = (code: string): string => /^(?:async )?['"]?([^\s'":(]*)/.exec(code)?.[1] ?? code
  const present = options.properties.map((property) => sourceOf(source, property))
  const same = present.find((code) => keyOf(code) === keyOf(option))
  if (same !== undefined && sameTokens(same, option)) return source
  if (same !== undefined) throw new UnexpectedShape(`it already sets "${keyOf(option)}"`)

  const render = present.findIndex((code) => keyOf(code) === 'render')
  const list = { ...spanOf(options), items: options.properties.map(spanOf) }
  return insertItem(source, list, render === -1 ? present.length : render, option)
}
