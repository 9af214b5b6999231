/** JavaScript source as a tree, so that variants can be merged and lines can be fitted. */
export type Code = string | ListCode | ObjectCode | CallCode | ChoiceCode

export interface ListCode {
  /** `id` tells the same item in another variant. */
  items: { code: Code; id?: string }[]
}

/** An entry whose key starts with `...` is a spread, and has no value. */
export interface ObjectCode {
  entries: [string, Code][]
}

export interface CallCode {
  callee: string
  args: Code[]
}

export interface ChoiceCode {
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
