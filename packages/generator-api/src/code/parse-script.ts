import { parse, type ParserPlugin } from '@babel/parser'
import type { File, Node } from '@babel/types'
import { baseParse, NodeTypes } from '@vue/compiler-core'
import type { Span } from './list-edit.ts'

const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|[\p{L}\d_$]+|\S/gu

function tokensOf(text: string): string {
  const plain = text.replace(/\(([\w$]+)\)(?=\s*=>)/g, '$1')
  const tokens = (plain.match(TOKEN) ?? []).filter((token) => token !== ';')
  return tokens
    .filter((token, index) => token !== ',' || !/^[)\]}]?$/.test(tokens[index + 1] ?? ''))
    .map((token) => token.replace(/^'(.*)'$/, '"$1"'))
    .join(' ')
}

/** True when two pieces of code differ only in what a formatter changes. */
export const sameTokens = (a: string, b: string): boolean => tokensOf(a) === tokensOf(b)

/** Thrown by an edit that does not find the code it expects. The user gets a manual step. */
export class UnexpectedShape extends Error {}

export interface ParsedScript {
  ast: File
  /** Where the script starts in its file. */
  start: number
}

interface ScriptBlock extends Span {
  lang: string
  setup: boolean
}

/** The inline `<script>` blocks of a Vue file, with `<script setup>` first. */
export function findScriptBlocks(source: string): ScriptBlock[] {
  const { children } = baseParse(source, { parseMode: 'sfc', onError: () => {} })
  const blocks = children.flatMap((node) => {
    if (node.type !== NodeTypes.ELEMENT || node.tag !== 'script' || !node.innerLoc) return []
    const attributes = node.props.filter((prop) => prop.type === NodeTypes.ATTRIBUTE)
    const attribute = (name: string) => attributes.find((prop) => prop.name === name)
    if (attribute('src')) throw new UnexpectedShape('its script is in another file')
    const { start, end } = node.innerLoc
    const lang = attribute('lang')?.value?.content ?? 'js'
    return [{ start: start.offset, end: end.offset, lang, setup: Boolean(attribute('setup')) }]
  })
  return blocks.sort((a, b) => Number(b.setup) - Number(a.setup))
}

function syntaxFor(lang: string): ParserPlugin[] {
  const common: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors']
  if (lang === 'tsx') return [...common, 'typescript', 'jsx']
  return [...common, /^[cm]?ts$/.test(lang) ? 'typescript' : 'jsx']
}

/** Parses a JS, TS, JSX or Vue file. Positions count from the start of the file. */
export function parseScript(path: string, source: string): ParsedScript {
  const extension = path.slice(path.lastIndexOf('.') + 1)
  const block =
    extension === 'vue'
      ? findScriptBlocks(source)[0]
      : { start: 0, end: source.length, lang: extension }
  if (!block) throw new UnexpectedShape('it has no <script> block')
  // Blanks in place of the markup keep every position and line number true.
  const code =
    source.slice(0, block.start).replace(/[^\n]/g, ' ') + source.slice(block.start, block.end)
  const errors: string[] = []
  // A generated file turns into `.ts` with the user's JSX in it, before it can be renamed.
  for (const lang of block.lang === 'ts' ? ['ts', 'tsx'] : [block.lang]) {
    try {
      const ast = parse(code, { sourceType: 'module', plugins: syntaxFor(lang) })
      return { ast: ast as File, start: block.start }
    } catch (error) {
      errors.push((error as Error).message)
    }
  }
  throw new UnexpectedShape(`it has a syntax error: ${errors[0]}`)
}

export const spanOf = (node: Node): Span => ({ start: node.start ?? 0, end: node.end ?? 0 })

export const sourceOf = (text: string, node: Node): string =>
  text.slice(node.start ?? 0, node.end ?? 0)

const isNode = (value: unknown): value is Node =>
  typeof (value as { type?: unknown } | null | undefined)?.type === 'string'

/** Every node below `root`, outermost first. */
export function listNodes(root: Node): Node[] {
  const queue = [root]
  for (const node of queue) queue.push(...Object.values(node).flat().filter(isNode))
  return queue
}

/** Every node of one type below `root`, outermost first. */
export function findNodes<Type extends Node['type']>(
  root: Node,
  type: Type,
): Extract<Node, { type: Type }>[] {
  return listNodes(root).filter((node) => node.type === type) as Extract<Node, { type: Type }>[]
}

/** `x` for the callee of both `x()` and `a.b.x()`. */
export function calledName(callee: Node): string | undefined {
  const name = callee.type === 'MemberExpression' ? callee.property : callee
  return name.type === 'Identifier' ? name.name : undefined
}

/** The one match of a search. With none or several, nothing is guessed. */
export function theOnly<T>(matches: readonly T[], what: string): T {
  const [first, second] = matches
  if (first !== undefined && second === undefined) return first
  throw new UnexpectedShape(`it has ${first === undefined ? 'no' : 'more than one'} ${what}`)
}
