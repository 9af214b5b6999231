import { isList, isObject, mapParts, sameCode, type Code, type ObjectCode } from './code.ts'

const partAt = (code: Code | undefined, key: string): Code | undefined =>
  code && isObject(code) ? code.entries.find(([name]) => name === key)?.[1] : undefined

/** `use: [{ loader, options }]` is the same as `loader` and `options` on the rule. */
function inlineOnlyLoader(rule: ObjectCode): ObjectCode {
  const entries = rule.entries.flatMap(([key, value]): ObjectCode['entries'] => {
    const [only, more] = key === 'use' && isList(value) ? value.items : []
    const isPlain =
      only &&
      !more &&
      isObject(only.code) &&
      only.code.entries.every(([name]) => /^(loader|options)$/.test(name))
    return isPlain ? (only.code as ObjectCode).entries : [[key, value]]
  })
  return { entries }
}

/** Shorter spellings of the same config. */
export function shorten(code: Code, key?: string): Code {
  if (typeof code === 'string') return code
  if ('condition' in code) {
    if (code.yes === 'true' && code.no === 'false') return code.condition
    if (code.yes === 'false' && code.no === 'true') return `!${code.condition}`
    // A build does not read the dev server's options.
    if (key === 'devServer' && code.no === 'undefined') return shorten(code.yes)
  }
  const isRules = isList(code) && (key === 'rules' || key === 'oneOf')
  return mapParts(code, (part, name) =>
    shorten(isRules && isObject(part) ? inlineOnlyLoader(part) : part, name),
  )
}

/** The script rules differ only in their parser, so one function can give SWC's options to all. */
export function shareSwcOptions(root: Code, name: string): { code: Code; template?: Code } {
  let template: Code | undefined
  const withoutParser = (code: Code, key?: string): Code =>
    key === 'parser'
      ? 'parser'
      : key === undefined || key === 'jsc'
        ? mapParts(code, (part, inner = '') => withoutParser(part, inner))
        : code
  const visit = (code: Code, key?: string): Code => {
    const parser = key === 'options' ? partAt(partAt(code, 'jsc'), 'parser') : undefined
    if (!parser) return mapParts(code, visit)
    template ??= withoutParser(code)
    return sameCode(template, withoutParser(code)) ? { callee: name, args: [parser] } : code
  }
  const code = visit(root)
  return { code, template: template && { callee: '(parser) => ', args: [template] } }
}
