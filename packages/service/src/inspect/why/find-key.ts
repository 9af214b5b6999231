import { createRequire } from 'node:module'
import { readText } from '@tool/shared-utils'
import type { Site } from './call-site.ts'

interface Node {
  type?: string
  span?: { start: number; end: number }
  key?: Node
  callee?: Node
  value?: unknown
}

interface Key {
  keys: string[]
  line: number
  /** The lines of the calls that it is an argument of. */
  calls: number[]
}

// Positions are then the same in bytes and in characters.
const toAscii = (text: string): string => text.replace(/[\u0080-\uffff]/g, '_')

function listKeys(file: string): Key[] {
  const source = toAscii(readText(file) ?? '').replace(/^#!/, '//')
  const text = file.endsWith('.json') ? `;(${source})` : `;${source}`
  const swc = createRequire(import.meta.url)('@swc/core') as typeof import('@swc/core')
  const program = swc.parseSync(text, { syntax: 'typescript', decorators: true })
  const lineAt = (at = 0): number => text.slice(0, at - program.span.start).split('\n').length
  const found: Key[] = []
  function walk(node: Node, keys: string[], calls: number[]): void {
    if (node.type === 'CallExpression') calls = [...calls, lineAt(node.callee?.span?.end)]
    for (const [field, children] of Object.entries(node)) {
      for (const child of [children as Node | Node[] | null].flat()) {
        if (typeof child !== 'object' || child === null) continue
        const isProperty = node.type === 'ObjectExpression' && field === 'properties'
        const key = isProperty ? (child.key ?? child) : undefined
        const inner = typeof key?.value === 'string' ? [...keys, key.value] : keys
        if (inner !== keys) found.push({ keys: inner, line: lineAt(key?.span?.start), calls })
        walk(child, inner, calls)
      }
    }
  }
  walk(program, [], [])
  return found
}

/** Where an object literal spells out the most of `keys`, within the call at `line` if given. */
export function findKey({ file, line }: Site, keys: string[]): Site | undefined {
  let all: Key[]
  try {
    all = listKeys(file)
  } catch {
    return undefined
  }
  const wanted = `${toAscii(keys.join('.'))}.`
  const [best] = all
    .filter((key) => line === undefined || key.calls.includes(line))
    .filter((key) => wanted.startsWith(`${key.keys.join('.')}.`))
    .sort((a, b) => b.keys.length - a.keys.length)
  return best && { file, line: best.line }
}
