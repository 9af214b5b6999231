import { toJsKey } from '@tool/shared-utils'
import { isCall, isList, isObject, type Code } from './code.ts'

const WIDTH = 100

function printParts(
  [open, close]: [string, string],
  parts: { head: string; code: Code }[],
  indent: string,
  used: number,
): string {
  const gap = open === '{' && parts.length > 0 ? ' ' : ''
  const flat = parts.map(({ head, code }) => head + printCode(code, '', -Infinity)).join(', ')
  const line = open + gap + flat + gap + close
  const fits = used + line.length < WIDTH && !line.includes('\n')
  if (used === -Infinity || fits) return line
  const inner = `${indent}  `
  const lines = parts.map(
    ({ head, code }) => `${inner}${head}${printCode(code, inner, inner.length + head.length)},\n`,
  )
  return `${open}\n${lines.join('')}${indent}${close}`
}

/** Source in which each part stays on one line if it fits. `used` columns are taken already. */
export function printCode(code: Code, indent = '', used = 0): string {
  if (typeof code === 'string') return code
  if (isList(code)) {
    return printParts(
      ['[', ']'],
      code.items.map((item) => ({ ...item, head: '' })),
      indent,
      used,
    )
  }
  if (isObject(code)) {
    const parts = code.entries.map(([key, value]) =>
      key.startsWith('...') || key === value
        ? { head: '', code: key }
        : { head: `${toJsKey(key)}: `, code: value },
    )
    return printParts(['{', '}'], parts, indent, used)
  }
  if (isCall(code)) {
    const column = used + code.callee.length + 2
    return `${code.callee}(${code.args.map((arg) => printCode(arg, indent, column)).join(', ')})`
  }
  const head = `${code.spread ? '...(' : ''}${code.condition} ? `
  const yes = printCode(code.yes, indent, used + head.length + 12)
  const column = yes.includes('\n') ? indent.length + 4 : used + head.length + yes.length + 3
  return `${head}${yes} : ${printCode(code.no, indent, column)}${code.spread ? ')' : ''}`
}
