import { toJsKey } from '@tool/shared-utils'

/** JavaScript source as a tree, so that variants can be merged and lines can be fitted. */
export type Code = string | ListCode | ObjectCode | CallCode | ChoiceCode

export interface ListCode {
  /** `id` identifies the same item in another variant. */
  items: { code: Code; id?: string }[]
}

/** An entry whose key starts with `...` is a spread, and has no value. */
export interface ObjectCode {
  entries: [string, Code][]
}

interface CallCode {
  callee: string
  args: Code[]
}

interface ChoiceCode {
  condition: string
  yes: Code
  no: Code
  /** In a list: the choice is between lists of items. */
  spread?: boolean
}

export const isList = (code: Code): code is ListCode => typeof code !== 'string' && 'items' in code

export const isObject = (code: Code): code is ObjectCode =>
  typeof code !== 'string' && 'entries' in code

export const isCall = (code: Code): code is CallCode => typeof code !== 'string' && 'callee' in code

export const sameCode = (a: Code, b: Code): boolean => JSON.stringify(a) === JSON.stringify(b)

/** `code`, with `change` applied to each of its direct parts. */
export function mapParts(code: Code, change: (part: Code, key?: string) => Code): Code {
  if (typeof code === 'string') return code
  if (isList(code))
    return { items: code.items.map((item) => ({ ...item, code: change(item.code) })) }
  if (isObject(code))
    return { entries: code.entries.map(([key, part]) => [key, change(part, key)]) }
  if (isCall(code)) return { ...code, args: code.args.map((part) => change(part)) }
  return { ...code, yes: change(code.yes), no: change(code.no) }
}

/** A value of the config that has no form as source code. The message says what it is. */
export class Unwritable extends Error {
  /** The keys that lead to it. */
  readonly keys: string[] = []
}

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
